/** What came of each of the student's choices, in the words of a story. */
import { Dependences } from "../explain/story/dependences";
import { Narrator } from "../explain/story/narrator";
import { Names } from "../explain/story/names";
import { rowText, type Telling } from "../explain/story/phrases";
import { type Row, Rows } from "../explain/story/rows";
import type { Step } from "../explain/story/step";
import { locationOf, taskName } from "../explain/wording";
import { Op } from "../protocol";
import type { Policy } from "../schedule/decision";
import type { ScheduleRun } from "../schedule/run";
import type { Setup } from "../schedule/setup";
import type { Tool } from "../schedule/tool";
import type { LoadedTarget } from "../search/exploration";
import { MAX_NARRATED_STEPS } from "../search/retell";
import type { HistoryStep } from "../views/debugger";

/** Of a choice that leads to more lines than both together, only the first and the last are told. */
const FIRST_LINES = 8;
const LAST_LINES = 4;

/** A decision that the student has made. */
export interface Move {
  option: number;
  /** Absent for a timer, a lock's hand-over, a `select` case or a value. */
  task?: number;
  /** What to say of it, if it has no task and leads to no step. */
  label: string;
}

/** Runs the schedule of `shown` again, with the narrated code if it can, which gives the values. */
export function historyOf(loaded: LoadedTarget, shown: ScheduleRun, moves: Move[]): HistoryStep[] {
  if (moves.length === 0 || shown.abandoned) return [];
  const retell = (): HistoryStep[] | undefined => {
    const history = new ChoiceHistory(moves);
    const run = loaded.run(history.setUp(shown.setup));
    // A program that looks at its own heap or overflows its stack can tell that it is narrated.
    const isSame = run.decisions === shown.decisions && run.token(0) === shown.token(0);
    return isSame ? history.tell(run) : undefined;
  };
  const narrates = shown.metrics.steps <= MAX_NARRATED_STEPS;
  return (narrates && loaded.narrating?.(retell)) || retell() || [];
}

/**
 * Replays the moves, and stops at the next decision. One move may lead to steps of several tasks,
 * since a task that is the only one able to go on does so unasked.
 */
class ChoiceHistory implements Tool {
  /** As the run that it repeats has them. */
  readonly needs = { debugging: true, accesses: true };
  private readonly narrator = new Narrator();
  /** For each decision, the index of the first step that follows from it. */
  private readonly starts: number[] = [];

  constructor(private readonly moves: Move[]) {}

  setUp(setup: Setup): Setup {
    return this.narrator.setUp({ ...setup, policy: this.policy, tools: [this] });
  }

  private readonly policy: Policy = ({ index, count, usual, actors }) => {
    const { steps } = this.narrator.journal;
    // A select has begun by the time that it asks for its case.
    const last = steps.at(-1);
    const isCase = actors.length === 0 && last?.op === Op.Select && !last.blocked && !last.chosen;
    this.starts.push(steps.length - Number(isCase));
    const option = this.moves[index]?.option ?? usual;
    return option < count ? option : usual;
  };

  hostCall(run: ScheduleRun): void {
    if (this.starts.length > this.moves.length) run.stop();
  }

  tell(run: ScheduleRun): HistoryStep[] {
    const { journal } = this.narrator;
    this.narrator.noteFindings(run);
    const steps = journal.steps.slice(this.starts[0], this.starts[this.moves.length]);
    const panics = steps.filter((step) => isPanic(step, run));
    // A story drops what does not bear on its failure. Here each access has cost a choice.
    const accesses = steps.filter((step) => isAccessOrPrint(step, run));
    const rows = new Rows(run, steps, [], new Set([...accesses, ...panics]));
    const byMove = this.deal(rows.all).map(withEndsFirst);
    const told = byMove.map((own) =>
      own.toSpliced(FIRST_LINES, Math.max(own.length - FIRST_LINES - LAST_LINES, 0)),
    );
    const telling: Telling = {
      run,
      journal,
      dependences: new Dependences(rows),
      names: new Names(run, journal, told.flat()),
      culprits: new Map(panics.map((step) => [step, "panics"])),
      needed: new Set(),
      isPaused: true,
      taskName: (task) => taskName(run.observer, task),
    };
    const by = (task: number | undefined): Pick<HistoryStep, "task" | "taskName"> =>
      task ? { task, taskName: telling.taskName(task) } : {};

    return this.moves.flatMap(({ task, label }, choice) => {
      const skipped = byMove[choice].length - told[choice].length;
      const lines = told[choice].map((row, at): HistoryStep => ({
        choice,
        ...by(row.task),
        text: rowText(row, telling),
        ...(row.site && { location: locationOf(row.site) }),
        ...(at === FIRST_LINES && skipped > 0 && { skipped }),
      }));
      const isTold = task ? lines[0]?.task === task : lines.length > 0;
      return isTold ? lines : [{ choice, ...by(task), text: task ? "goes on" : label }, ...lines];
    });
  }

  /** Gives each move its rows. A line such as `n++` is cut where a decision fell inside it. */
  private deal(rows: Row[]): Row[][] {
    const byMove = this.moves.map((): Row[] => []);
    let move = 0;
    for (const row of rows) {
      const parts = Map.groupBy(row.steps, ({ index }) => {
        while (index >= this.starts[move + 1]) move++;
        return move;
      });
      for (const [at, steps] of parts) byMove[at].push({ ...row, steps });
    }
    return byMove;
  }
}

/** A task of a `WaitGroup` wakes the waiter just before it ends, which would read as the wrong order. */
function withEndsFirst(rows: Row[]): Row[] {
  const ordered = [...rows];
  rows.forEach((row, at) => {
    const before = rows[at - 1];
    if (
      row.steps[0].op === Op.Exit &&
      before?.steps[0].began?.op === Op.Wait &&
      before.task !== row.task
    )
      ordered.splice(at - 1, 2, row, before);
  });
  return ordered;
}

function isAccessOrPrint({ kind, op, site }: Step, { program }: ScheduleRun): boolean {
  const isWanted = kind === "read" || kind === "write" || kind === "method" || op === Op.Print;
  return isWanted && !!program.sites[site];
}

function isPanic({ kind, task, trace }: Step, { findings }: ScheduleRun): boolean {
  return (
    kind === "failure" &&
    findings.some((each) => each.kind === "panic" && each.task === task && each.trace === trace)
  );
}
