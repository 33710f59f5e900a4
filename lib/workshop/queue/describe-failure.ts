import type { FindingKind, Report } from "../../engine/report";
import { tidyLine } from "../fields";

const WORDS: Record<FindingKind, string> = {
  compile: "Does not compile",
  assertion: "Wrong result",
  panic: "Panic",
  deadlock: "Deadlock",
  leak: "Task leak",
  race: "Data race",
  unawaited: "Missing await",
  timeout: "Out of steps",
  memory: "Out of memory",
  limit: "Over a budget",
};

/** A failure without its lines, names and values, so that students who share a mistake share it. */
export function describeFailure({ findings: [first], mutants }: Report): string | null {
  if (!first) return null;
  const [test] = first.test?.split("/") ?? [];
  const text = mutants?.hints[0]
    ? `Misses a planted bug: ${mutants.hints[0]}`
    : WORDS[first.kind] + (test ? ` in “${test}”` : "");
  return tidyLine(text.slice(0, 200));
}
