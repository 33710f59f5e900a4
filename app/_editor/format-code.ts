import * as babel from "prettier/plugins/babel";
import * as estree from "prettier/plugins/estree";
import { format } from "prettier/standalone";
import { placeOf, readCode } from "@/lib/engine/compile/slips/code";
import { syntaxSlips } from "@/lib/engine/compile/slips/syntax-slips";
import type { Formatted } from "./load-formatter";

const ARROW = /<\s*-\s*/g;

/** Lays out TypeScript as the courses' own code is. */
export async function formatCode(source: string): Promise<Formatted> {
  try {
    // Babel's parser is a third of the size of TypeScript's.
    const options = { parser: "babel-ts", plugins: [babel, estree], printWidth: 100 };
    return { text: withArrowsKept(source, await format(source, options)) };
  } catch (error) {
    return { problem: whyNot(source, error) };
  }
}

/** Prettier would make `c < -v` of `c <- v`, which hides what the student meant. */
function withArrowsKept(source: string, formatted: string): string {
  const arrowsIn = (text: string): RegExpExecArray[] => [
    ...readCode("", text).masked.matchAll(ARROW),
  ];
  const [written, printed] = [arrowsIn(source), arrowsIn(formatted)];
  if (written.length !== printed.length) return formatted;
  return printed.reduceRight(
    (text, { index, 0: arrow }, at) =>
      /^<-\s/.test(written[at][0]) && text.startsWith(arrow, index)
        ? `${text.slice(0, index)}<- ${text.slice(index + arrow.length)}`
        : text,
    formatted,
  );
}

function whyNot(source: string, error: unknown): string {
  const { loc, message } = error as Error & { loc?: { start: { line: number } } };
  if (!loc) return "This code cannot be formatted.";
  const code = readCode("", source);
  const { line } = loc.start;
  const slip = syntaxSlips(code).find(({ start }) => placeOf(code, start).line === line);
  const reason = slip?.message ?? message.split("\n")[0].replace(/\.? \(\d+:\d+\)$/, ".");
  return `Not formatted: line ${line} has a syntax error. ${reason}`;
}
