/** What one story calls its values and its primitives. Every value in a story passes through here. */
import { Op } from "../../protocol";
import { OBJECT_MARK } from "../../protocol/narration";
import type { ScheduleRun } from "../../schedule/run";
import { receiverOf } from "../wording";
import type { Journal } from "./journal";
import type { Row } from "./rows";
import type { Step } from "./step";

const LOOK_BACK = 200;
const LONG_FRACTION = /^-?\d+\.\d{4,}$/;

export class Names {
  private readonly hasSecrets: boolean;
  private readonly objects = new Map<string, string[]>();
  /** The primitives that go by each name, and the reverse. */
  private readonly subjects = new Map<string, Set<number>>();
  private readonly aliases = new Map<number, Set<string>>();
  private readonly lettered: number[] = [];

  constructor(
    private readonly run: ScheduleRun,
    private readonly journal: Journal,
    rows: Row[],
    /** The locks that the finding's message numbers. */
    private readonly numbered: number[] = [],
  ) {
    this.hasSecrets = run.program.narration.hasSecrets;
    for (const step of rows.flatMap(({ steps }) => steps)) {
      const name = this.receiver(step);
      if (step.kind !== "op" || !name || !step.subject || step.op === Op.Peek) continue;
      this.subjects.set(name, (this.subjects.get(name) ?? new Set()).add(step.subject));
      this.aliases.set(
        step.subject,
        (this.aliases.get(step.subject) ?? new Set()).add(name.replace(/^.*\./, "")),
      );
    }
  }

  /** Gives nothing if the value may be a hidden test's. Objects are numbered as they appear. */
  value(description: string | undefined): string | undefined {
    if (description === undefined || this.hasSecrets) return undefined;
    if (LONG_FRACTION.test(description))
      return `${Number(description)
        .toPrecision(6)
        .replace(/\.?0+$/, "")}…`;
    // A backtick would start code in the story's text.
    if (!description.startsWith(OBJECT_MARK)) return description.replaceAll("`", "'");
    const type = description.split(" ")[1].replace(/^Object$/, "object");
    const known = this.objects.get(type) ?? [];
    this.objects.set(type, known);
    if (!known.includes(description)) known.push(description);
    return `${type} #${known.indexOf(description) + 1}`;
  }

  /** The case that a select took. A computed name is a value like any other. */
  chosen({ chosen }: Step): string | undefined {
    const isSpelled = this.run.program.narration.caseNames.some(
      (name) => JSON.stringify(name) === chosen,
    );
    return (isSpelled ? chosen : this.value(chosen))?.slice(1, -1);
  }

  /** A variable, a field or an element, with its index in place of the expression for it. */
  place({ site, uses }: Step): string {
    const text = this.run.program.sites[site]?.text ?? "(…)";
    const key = uses[0]?.key;
    if (!key || this.hasSecrets || !/^\w{1,24}$/.test(key)) return `\`${text}\``;
    const index = /^\d+$/.test(key) ? key : `"${key}"`;
    return `\`${text.replace(/\[[^[\]]*\]$/, () => `[${index}]`)}\``;
  }

  /** The primitive of an operation, with a number or a letter if its name alone would mislead. */
  primitive(step: Step): string | undefined {
    const name = this.receiver(step);
    const subject = step.subject ?? 0;
    if (!name) return undefined;
    const number = this.numbered.indexOf(subject) + 1;
    if (number > 0) return `\`${name}\` (lock ${number})`;
    const isAmbiguous =
      (this.subjects.get(name)?.size ?? 0) > 1 || (this.aliases.get(subject)?.size ?? 0) > 1;
    if (!isAmbiguous || !subject) return `\`${name}\``;
    if (!this.lettered.includes(subject)) this.lettered.push(subject);
    return `\`${name}\` (${String.fromCharCode(65 + this.lettered.indexOf(subject))})`;
  }

  private receiver(step: Step): string | undefined {
    const { sites } = this.run.program;
    const info = sites[step.site];
    const name = receiverOf(info ? { ...info, text: step.text ?? info.text } : undefined);
    if (!name?.endsWith("]")) return name;
    // An element: the read that fetched it knows its index.
    const { index, call } = step.began ?? step;
    const read = this.journal.steps
      .slice(Math.max(index - LOOK_BACK, 0), index)
      .findLast(
        (each) => each.call === call && each.kind === "read" && sites[each.site]?.text === name,
      );
    return read ? this.place(read).slice(1, -1) : name;
  }
}
