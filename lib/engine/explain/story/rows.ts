/** Drops the steps that cannot matter, and joins those of one run of one line into a row. */
import type { SiteInfo } from "../../compile/program";
import { Op } from "../../protocol";
import type { ScheduleRun } from "../../schedule/run";
import type { Call } from "./call";
import type { Preemption } from "./journal";
import type { Step, Use } from "./step";

export interface Row {
  index: number;
  steps: Step[];
  task: number;
  strand: Call;
  /** The innermost line that the student can see. */
  site: SiteInfo | undefined;
  /** It uses something that another strand uses too. */
  isShared: boolean;
  /** It only counts in an atomic that nothing looks at, or looks and drops what it sees. */
  isInert: boolean;
  /** Its neighbours in its strand. */
  previous?: Row;
  next?: Row;
  /** Its task lost its turn after it. With `deviation`, against the plain schedule. */
  preempted?: "deviation" | "usual";
}

interface Users {
  uses: number;
  written: boolean;
  strands: Set<Call>;
}

/** Who uses one object, by key. The key `null` is all of it, and `undefined` any part. */
type Usage = Map<string | null | undefined, Users>;

export class Rows {
  readonly all: Row[] = [];
  private readonly byStep = new Map<Step, Row>();
  /** The primitives that some step looks at. */
  private readonly watched = new Set<number | undefined>();
  /** The steps that others follow from. */
  private readonly causes = new Set<Step | undefined>();
  private readonly usage = new Map<string, Usage>();

  /** `needed` steps get a row even if they have no visible line. */
  constructor(
    private readonly run: ScheduleRun,
    all: Step[],
    preemptions: Preemption[],
    needed: Set<Step>,
  ) {
    const steps = all.filter((step) => needed.has(step) || this.isVisible(step));
    for (const step of steps) {
      for (const use of step.uses) this.count(step, use);
      if (!step.unused) this.watched.add(step.subject);
      this.causes.add(step.cause);
    }
    const lastOf = new Map<Call, Row>();
    const kept = steps.filter((step) => needed.has(step) || this.mayMatter(step));
    for (const step of withTellingAwaits(kept, needed)) this.append(step, lastOf);
    this.markPreemptions(preemptions);
  }

  of(step: Step | undefined): Row | undefined {
    return step && this.byStep.get(step);
  }

  private siteOf({ trace }: Step): SiteInfo | undefined {
    return this.run.observer.traces.frames(trace, 1)[0];
  }

  /** Leaves out what the library and hidden tests do for their own ends. */
  private isVisible(step: Step): boolean {
    const { kind, op, site, blocked, began } = step;
    if (kind === "turn" || kind === "failure" || step.brief || op === Op.Print) return false;
    if (op === Op.Exit || kind === "check") return true;
    const own = this.run.program.sites[site];
    // A constructor's writes are a field's first value, and no event.
    if (own) return kind === "op" || kind === "arm" || !own.within.endsWith(".constructor");
    return (kind === "await" || !!blocked || !!began) && this.siteOf(step) !== undefined;
  }

  private count(step: Step, { object, key, writes }: Use): void {
    const usage: Usage = this.usage.get(object) ?? new Map();
    this.usage.set(object, usage);
    for (const each of [key, undefined]) {
      const entry = usage.get(each) ?? { uses: 0, written: false, strands: new Set() };
      usage.set(each, entry);
      entry.uses++;
      entry.written ||= writes;
      entry.strands.add(step.call.strand);
    }
  }

  private usersOf({ object, key }: Use): Users[] {
    const keys = key === null ? [undefined] : [key, null];
    return keys.flatMap((each) => this.usage.get(object)?.get(each) ?? []);
  }

  /** A read of what never changes explains nothing, nor does a timeout that is only a delay. */
  private mayMatter(step: Step): boolean {
    const { kind, uses, site } = step;
    if (kind === "then") return this.causes.has(step);
    if (kind === "timeout") {
      const clears = this.run.program.sites[site]?.text?.startsWith("clear");
      return clears || this.causes.has(step) || this.usersOf(uses[0])[0].uses > 1;
    }
    if (kind !== "read" && kind !== "method" && kind !== "check") return true;
    return uses.some((use) => this.usersOf(use).some(({ written }) => written));
  }

  private append(step: Step, lastOf: Map<Call, Row>): void {
    const { strand } = step.call;
    const site = this.siteOf(step);
    let row = this.all.at(-1);
    if (!row || !continues(row, step, site)) {
      const previous = lastOf.get(strand);
      row = {
        index: this.all.length,
        steps: [],
        task: step.task,
        strand,
        site,
        isShared: false,
        isInert: true,
        previous,
      };
      if (previous) previous.next = row;
      lastOf.set(strand, row);
      this.all.push(row);
    }
    row.steps.push(step);
    // A wait is about other tasks, even if none has come to the counter yet.
    row.isShared ||=
      step.op === Op.Wait ||
      step.uses.some((use) =>
        this.usersOf(use).some(({ strands }) => strands.size > Number(strands.has(strand))),
      );
    const counts = step.op === Op.Update || step.op === Op.Load;
    row.isInert &&=
      counts && !!step.unused && (step.op === Op.Load || !this.watched.has(step.subject));
    this.byStep.set(step, row);
  }

  private markPreemptions(preemptions: Preemption[]): void {
    const lastOf = new Map<number, Row>();
    let at = 0;
    for (const { task, before, deviates } of preemptions) {
      for (; at < this.all.length && this.all[at].steps[0].index < before; at++)
        lastOf.set(this.all[at].task, this.all[at]);
      const row = lastOf.get(task);
      const last = row?.steps.at(-1);
      if (!row || last?.blocked || last?.op === Op.Exit || last?.kind === "failure") continue;
      if (row.preempted !== "deviation") row.preempted = deviates ? "deviation" : "usual";
    }
  }
}

function continues(row: Row, step: Step, site: SiteInfo | undefined): boolean {
  const last = row.steps.at(-1) as Step;
  if (!site || row.site?.line !== site.line || row.site.file !== site.file) return false;
  if (last.call !== step.call || last.virtualMs !== step.virtualMs || last.blocked) return false;
  if (step.kind === "failure" || last.kind === "failure" || last.kind === "await") return false;
  // A row has one operation, and a loop on one line has a row for each turn.
  return !row.steps.some(
    ({ kind, site }) => kind === step.kind && (kind === "op" || site === step.site),
  );
}

/** Keeps an `await` only where another strand of the task runs next, and then only the innermost. */
function withTellingAwaits(steps: Step[], needed: Set<Step>): Step[] {
  const dropped = new Set<Step>();
  const lastOf = new Map<number, Step>();
  for (const step of steps) {
    const last = lastOf.get(step.task);
    const isSameStrand = last?.call.strand === step.call.strand;
    if (step.kind === "await" && isSameStrand && (last.kind === "await" || last.blocked)) {
      dropped.add(step);
      continue;
    }
    if (last?.kind === "await" && isSameStrand) dropped.add(last);
    lastOf.set(step.task, step);
  }
  for (const last of lastOf.values()) if (last.kind === "await") dropped.add(last);
  return steps.filter((step) => needed.has(step) || !dropped.has(step));
}
