import type { Files } from "../../job";
import type { Location } from "../../report";
import { type Code, type Line, linesOf, readCode, type Span } from "./code";
import { declares, declaresChannel, lowerFirst } from "./go-spelling";
import { channelLoopSlip, unknownMemberSlip, unknownNameSlip } from "./name-slips";
import type { Slip } from "./slip";

/**
 * The slip that caused a panic, if one did. These are left to panic, and not refused when they are
 * compiled, since a program in which one is never reached has always run.
 */
export function slipBehind(panic: string, at: Location, files: Files): Slip | undefined {
  const [, name, typeError] =
    /^panic: (?:ReferenceError: ([\w$]+) is not defined|TypeError: (not a function|value is not iterable))$/.exec(
      panic,
    ) ?? [];
  if (!(name || typeError) || !Object.hasOwn(files, at.file)) return undefined;
  const code = readCode(at.file, files[at.file]);
  const lines = linesOf(code).slice(at.line - 1);
  if (lines.length === 0) return undefined;
  if (name) {
    // The panic's line is the first of a statement that may have several.
    const use = new RegExp(`(?<![\\w$]|[^.]\\.)${name.replaceAll("$", "\\$")}(?![\\w$])`, "g");
    const line = lines.find(({ masked }) => masked.search(use) >= 0);
    return line && unknownNameSlip(code, spansOf(use, line)[0], files);
  }
  if (typeError === "not a function") return methodSlip(code, lines[0], files);
  return loopSlip(code, lines[0], files);
}

/** The panic does not say what the value was, so the cure is hedged unless a declaration does. */
function loopSlip(code: Code, line: Line, files: Files): Slip | undefined {
  const slip = channelLoopSlip(code, line.start);
  if (!slip) return undefined;
  const name = /([\w$]+)\s*\)$/.exec(code.masked.slice(slip.start, slip.end))?.[1];
  if (name && declaresChannel(code.masked, name)) return slip;
  if (!Object.values(files).some((text) => /\bchan\b|Chan<|Ticker/.test(text))) return undefined;
  return { ...slip, message: `If that is a channel: ${lowerFirst(slip.message)}` };
}

/** The panic does not say which call it was, so a method that the student has written is let be. */
function methodSlip(code: Code, line: Line, files: Files): Slip | undefined {
  const sources = Object.entries(files).map(([path, text]) => readCode(path, text).masked);
  return spansOf(/(?<=\.)\w+(?=\()/g, line)
    .filter(
      ({ start, end }) => !sources.some((each) => declares(each, code.text.slice(start, end))),
    )
    .map((span) => unknownMemberSlip(code, span))
    .find(Boolean);
}

function spansOf(pattern: RegExp, { masked, start }: Line): Span[] {
  return [...masked.matchAll(pattern)].map(({ index, 0: text }) => ({
    start: start + index,
    end: start + index + text.length,
  }));
}
