/** Holds an exercise's `survivors.yaml` against what survived. */
import { stringify } from "yaml";
import { ContentError } from "../../content/content-error";
import type { SurvivorRecord } from "../../content/load-survivors";
import type { Outcome } from "./outcome";

export function unexplained(outcomes: Outcome[], records: SurvivorRecord[]): Outcome[] {
  return outcomes.filter(
    ({ name, answer, verdict }) =>
      verdict.fate === "survived" &&
      !records.some((record) => record.mutant === name && (record.in?.includes(answer) ?? true)),
  );
}

/** A record that explains nothing today would hide a hole in the tests tomorrow. */
export function staleRecords(
  outcomes: Outcome[],
  records: SurvivorRecord[],
  file: string,
): ContentError[] {
  return records.flatMap((record) => {
    const named = outcomes.filter(({ name }) => name === record.mutant);
    return (record.in ?? [undefined]).flatMap((answer) => {
      const meant = named.filter((each) => answer === undefined || each.answer === answer);
      if (meant.some(({ verdict }) => verdict.fate !== "caught")) return [];
      const where = answer ? ` in ${answer}` : "";
      const cause = meant.length
        ? `The tests now catch this mutant${where}.`
        : `There is no such mutant${where}.`;
      const fix =
        (record.in?.length ?? 0) > 1 ? `Take ${answer} out of "in".` : "Remove the record.";
      return new ContentError(file, `This record is stale. ${cause} ${fix}`, record.line);
    });
  });
}

/** The lines to paste. They are refused until each has its reason. */
export function recordsFor(survivors: Outcome[], hasFile: boolean): string {
  const entries = [...new Set(survivors.map(({ name }) => name))].flatMap((name) => {
    const answers = survivors.filter((each) => each.name === name).map(({ answer }) => answer);
    const list = stringify(answers, {
      collectionStyle: "flow",
      flowCollectionPadding: false,
      lineWidth: 0,
    });
    return [
      `  - mutant: ${stringify(name, { lineWidth: 0 }).trimEnd()}`,
      `    in: ${list.trimEnd()}`,
      "    reason:",
    ];
  });
  return [...(hasFile ? [] : ["survivors:"]), ...entries].join("\n");
}
