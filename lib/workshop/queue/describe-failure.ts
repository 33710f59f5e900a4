import { KIND_LABELS } from "../../engine/finding-labels";
import type { Report } from "../../engine/report";
import { tidyLine } from "../fields";

/** A failure without its lines, names and values, so that students who share a mistake share it. */
export function describeFailure({ findings: [first], mutants }: Report): string | null {
  if (!first) return null;
  const [test] = first.test?.split("/") ?? [];
  const text = mutants?.hints[0]
    ? `Misses a planted bug: ${mutants.hints[0]}`
    : KIND_LABELS[first.kind] + (test ? ` in “${test}”` : "");
  return tidyLine(text.slice(0, 200));
}
