/** Tells a narrated schedule in the few steps that lead to one finding. */
import { Op } from "../../protocol";
import type { Frame, Story, StoryStep } from "../../report";
import type { ScheduleRun } from "../../schedule/run";
import type { StoryFocus } from "../finding-draft";
import { locationOf, stackOf } from "../wording";
import { columnsOf, visibleTaskName } from "./columns";
import { type Conflict, conflictsOf } from "./conflicts";
import { type Dependence, Dependences } from "./dependences";
import type { Journal } from "./journal";
import { Names } from "./names";
import { rowText, type Telling } from "./phrases";
import { type Row, Rows } from "./rows";
import { culpritsOf, seedsOf } from "./seeds";
import { type Limits, slice, withGaps } from "./slice";
import type { Step } from "./step";

const TOLD: Limits = { rows: 15, strands: 5, cost: 5.5 };
/** The two accesses are most of a race's story. */
const TOLD_OF_RACE: Limits = { rows: 10, strands: 4, cost: 4 };
const SEARCHED: Limits = { rows: 60, strands: Infinity, cost: 12 };
const MAX_GAPS = 3;
/** What leads to the failure comes before what leads to a swapped step. */
const SWAP_COST = 1;

const LOCKING = [
  Op.Lock,
  Op.RLock,
  Op.TryLock,
  Op.Unlock,
  Op.RUnlock,
  Op.SemAcquire,
  Op.SemRelease,
];

/** A conflict whose other order has been run, and passed. */
export interface Swap extends Pick<Conflict, "first" | "second"> {
  replay: string;
}

export class Storyteller {
  private readonly culprits: Map<Step, string | undefined>;
  private readonly rows: Rows;
  private readonly dependences: Dependences;
  private readonly seeds: Dependence[];

  constructor(
    private readonly run: ScheduleRun,
    private readonly journal: Journal,
    private readonly focus: StoryFocus,
    /** The steps to choose from, if not all of the journal's. */
    told?: Step[],
  ) {
    this.culprits = culpritsOf(run, journal, focus);
    const culprits = [...this.culprits.keys()];
    // A failure ends its story. A wait for ever does not, since its cause may come after it.
    const end = focus.stuck ? Infinity : Math.max(...culprits.map(({ index }) => index));
    // Subtests that run one after another are tasks, but not concurrent ones.
    const isSequential =
      run.metrics.tasksSpawned === 1 && !focus.stuck && run.observer.tasks.length > 2;
    const steps = [...new Set([...(told ?? journal.steps), ...culprits])]
      .filter(({ index, task }) => index <= end && (!isSequential || focus.tasks.includes(task)))
      .sort((a, b) => a.index - b.index);
    this.rows = new Rows(run, steps, journal.preemptions, new Set(culprits));
    this.dependences = new Dependences(this.rows);
    this.seeds = seedsOf(journal, this.rows, this.dependences, culprits, focus);
  }

  /** The pairs of steps that are worth swapping, the likeliest first. */
  conflicts(): Conflict[] {
    return conflictsOf(this.dependences, this.slice([], SEARCHED));
  }

  tell(swap?: Swap): Story | null {
    const { run, journal, dependences, culprits } = this;
    const swapped = swap ? [swap.first, swap.second] : [];
    const limits = this.focus.moments?.length === 2 ? TOLD_OF_RACE : TOLD;
    const needed = new Set([...culprits.keys(), ...swapped]);
    const rows = withGaps([...this.slice(swapped, limits).keys()], MAX_GAPS).filter(
      (row, at, all) => !repeats(row, all[at - 1]) || row.steps.some((step) => needed.has(step)),
    );
    // A lone failure says no more than its message does.
    if (rows.every(({ steps }) => steps[0].kind === "failure") && rows.length < 2) return null;

    const names = new Names(run, journal, rows, this.focus.numbered);
    const taskName = (task: number): string => visibleTaskName(run, task);
    const telling: Telling = { run, journal, dependences, names, culprits, needed, taskName };
    const columns = columnsOf(run, rows, names);
    const steps = rows.map((row): StoryStep => {
      const caller = this.callerOf(row, rows);
      return {
        task: columns.get(row.strand)?.id ?? row.task,
        text: rowText(row, telling),
        virtualMs: row.steps[0].virtualMs,
        ...(row.site && { location: locationOf(row.site) }),
        ...(caller && { caller }),
        ...(row.steps.some((step) => culprits.has(step)) && { culprit: true }),
      };
    });
    const [first, second] = swapped.map((step) => rows.indexOf(this.rows.of(step) as Row));
    return {
      tasks: [...columns.values()],
      steps,
      omitted: this.rows.all.length - rows.length,
      ...(swap && { swap: { first, second, replay: swap.replay } }),
    };
  }

  private slice(more: Step[], limits: Limits): Map<Row, number> {
    const pinned = [...this.culprits.keys(), ...more].flatMap((step): [Row, number][] => {
      const row = this.rows.of(step);
      return row ? [[row, this.culprits.has(step) ? 0 : SWAP_COST]] : [];
    });
    return slice(this.dependences, pinned, this.seeds, limits);
  }

  /** Given for a lock, which may be taken in a helper, and for a line that two callers reach. */
  private callerOf(row: Row, rows: Row[]): Frame | undefined {
    const { traces, tasks } = this.run.observer;
    const callerAt = ({ steps, task }: Row): Frame | undefined => {
      const [own, caller] = stackOf(traces.frames(steps[0].trace, 2));
      const [start] = traces.frames(tasks[task].trace, 1);
      const isAt = (line: { file: string; line: number } | undefined): boolean =>
        caller?.line === line?.line && caller?.file === line?.file;
      return isAt(own) || isAt(start) ? undefined : caller;
    };
    const caller = callerAt(row);
    const locks = row.steps.some(({ op }) => op !== undefined && LOCKING.includes(op));
    const hasRival = rows.some(
      (other) => other.site === row.site && callerAt(other)?.line !== caller?.line,
    );
    return locks || hasRival ? caller : undefined;
  }
}

/** Whether it only reads again what the row before it read. */
function repeats(row: Row, before: Row | undefined): boolean {
  const reads = (step: Step, at: number): boolean =>
    step.uses.every(({ writes }) => !writes) &&
    step.value !== undefined &&
    step.uses[0]?.object === before?.steps[at]?.uses[0]?.object &&
    step.uses[0]?.key === before?.steps[at]?.uses[0]?.key &&
    step.value === before?.steps[at]?.value;
  return (
    before?.strand === row.strand &&
    before.site?.line === row.site?.line &&
    !row.preempted &&
    row.steps.every(reads)
  );
}
