/** What a snippet's fence says of its result, and whether a run bears that out. */
import type { Code } from "mdast";
import { fenceWords } from "../../content/fence-words";
import { OPTION_WORDS, wholeNumber } from "../../content/snippet";
import { FINDING_KINDS, type Report } from "../../engine/report";
import { describeFinding, quoted } from "./trial";

const FIGURES = ["virtualMs", "steps", "tasksSpawned", "peakTasks", "outputs"] as const;
export const CLAIM_WORDS = ["finding", "says", "prints", ...FIGURES];

export interface Claims {
  findings: string[];
  /** Parts of the findings' messages. */
  says: string[];
  /** Parts of every output. */
  prints: string[];
  figures: [name: (typeof FIGURES)[number], value: number][];
  /** From the `output` blocks that follow it. */
  outputs: { text: string; possible: boolean }[];
}

export function isOutputFence(fence: Code): boolean {
  return fenceWords(fence.meta).some(({ name }) => name === "output");
}

/** Throws a `RangeError` for a word that means nothing, since nothing would then be checked. */
export function readClaims(snippet: Code, outputFences: Code[]): Claims {
  const outputs = outputFences.map(({ value, meta }) => ({
    text: value,
    possible: fenceWords(meta).some((word) => word.value === "possible"),
  }));
  const claims: Claims = { findings: [], says: [], prints: [], figures: [], outputs };
  for (const word of fenceWords(snippet.meta)) {
    const { name, value } = word;
    if (OPTION_WORDS.includes(name)) continue;
    if (!CLAIM_WORDS.includes(name)) {
      const known = [...OPTION_WORDS, ...CLAIM_WORDS].join(", ");
      throw new RangeError(`"${name}" means nothing on a snippet. Use any of: ${known}.`);
    }
    if (!value) throw new RangeError(`"${name}" needs a value, as in ${name}="…".`);
    const figure = FIGURES.find((each) => each === name);
    if (figure) claims.figures.push([figure, wholeNumber(word, 0, Number.MAX_SAFE_INTEGER)]);
    else if (name === "says" || name === "prints") claims[name].push(value);
    else if (FINDING_KINDS.some((kind) => kind === value)) claims.findings.push(value);
    else throw new RangeError(`There is no finding "${value}". Use ${FINDING_KINDS.join(", ")}.`);
  }
  return claims;
}

/** Each claim that the report does not bear out, with its fix. */
export function brokenClaims(claims: Claims, report: Report): string[] {
  const wrongFindings = findingProblems(claims, report);
  if (wrongFindings.length > 0) return wrongFindings;
  return [...outputProblems(claims, report), ...figureProblems(claims, report)];
}

function findingProblems({ findings: claimed, says }: Claims, { findings }: Report): string[] {
  const surprise = findings.find(({ kind }) => !claimed.includes(kind));
  if (surprise) {
    return [
      `The snippet fails with:${quoted(describeFinding(surprise))}` +
        `Mend it, or if that is its point, mark it finding=${surprise.kind}.`,
    ];
  }
  const missing = claimed.filter((kind) => !findings.some((each) => each.kind === kind));
  const messages = findings.map(({ message }) => message).join("\n");
  return [
    ...missing.map(
      (kind) =>
        `The snippet claims finding=${kind}, and none was found. ` +
        "Remove the claim, make the bug easier to reach, or raise schedules=N.",
    ),
    ...says
      .filter((text) => !messages.includes(text))
      .map((text) => `No finding says "${text}". They say:${quoted(messages)}Mend the claim.`),
  ];
}

function outputProblems({ prints, outputs }: Claims, report: Report): string[] {
  // A failure is shown by its own schedule. A pass has to hold in every one.
  const shown = (report.verdict === "pass" && report.outputs) || [report.output];
  const fix = "Mend the claim, and any figure in the prose that came from it.";
  const problems = prints.flatMap((text) => {
    const other = shown.find((output) => !output.includes(text));
    if (other === undefined) return [];
    return `The snippet claims to print "${text}", and a run prints:${quoted(other)}${fix}`;
  });
  for (const { text, possible } of outputs) {
    const differs = (output: string): boolean => tidy(output) !== tidy(text);
    const other = shown.find(differs);
    if (other === undefined) continue;
    if (![...shown, ...(report.outputs ?? [])].every(differs)) {
      if (possible) continue;
      problems.push(`Another schedule prints:${quoted(other)}Mark the block output=possible.`);
    } else {
      problems.push(`Its output block is not what it prints, which is:${quoted(other)}${fix}`);
    }
  }
  return problems;
}

function figureProblems({ figures }: Claims, { metrics, outputs }: Report): string[] {
  const measured = { ...metrics, outputs: outputs?.length ?? 1 };
  return figures
    .filter(([name, value]) => measured[name] !== value)
    .map(
      ([name, value]) =>
        `The snippet claims ${name}=${value}, and gives ${name}=${measured[name]}. ` +
        "Mend the claim and the prose.",
    );
}

function tidy(output: string): string {
  return output.replace(/[ \t]+$/gm, "").trimEnd();
}
