/** Learns from the schedules that are logged, and proposes others from what they showed. */
import type { Program } from "../../compile/program";
import { type Event, MAIN_TASK, Op } from "../../protocol";
import type { Random } from "../../random";
import type { Decision } from "../../schedule/decision";
import type { Follower } from "../../schedule/setup";
import { Corpus } from "./corpus";
import type { Foresight } from "./foresight";
import { heldLocks } from "./held-locks";
import { History } from "./history";
import { LockCycles } from "./lock-cycles";
import { MAX_ROUTE, type Path } from "./route";

const MAX_SUBJECTS = 30_000;

export class Feedback implements Follower {
  readonly corpus: Corpus;
  readonly lockCycles: LockCycles;
  private readonly subjects = new Set<number>();
  private history: History | undefined;

  constructor(
    random: Random,
    private readonly foresight: Foresight,
  ) {
    this.corpus = new Corpus(random, foresight, this.matters);
    this.lockCycles = new LockCycles(random, foresight);
  }

  /**
   * Whether the order of the operations on it could change what a task does. It could not for a
   * counter that tasks only add to, and that `main` reads when they have ended.
   */
  readonly matters = (subject: number): boolean => this.subjects.has(subject);

  /** Only for a schedule that it is to follow. */
  begin(path: Path): void {
    this.history = new History(path);
  }

  observe({ index, actors }: Decision, option: number): void {
    const actor = actors[option] ?? 0;
    if (index < MAX_ROUTE) this.history?.pick(actor, actor && this.foresight.momentOf(actor));
  }

  picked(): void {
    this.foresight.picked();
  }

  event(event: Event, task: number, a: number, b: number, c: number): void {
    this.foresight.event(event, task, a, b);
    this.history?.event(event, task, a, b, c);
  }

  learn({ sites }: Program): void {
    const { history, subjects } = this;
    this.history = undefined;
    if (!history) return;
    const { operations } = history;
    const lastBeside = operations.findLastIndex(({ task }) => task !== MAIN_TASK);
    for (const { op, subject, site } of operations.slice(0, lastBeside + 1)) {
      const counts = op === Op.Update ? sites[site]?.ignoresResult : isOfWaitGroup(op);
      if (subject !== 0 && !counts && subjects.size < MAX_SUBJECTS) subjects.add(subject);
    }
    const held = heldLocks(operations);
    this.corpus.learn(history, held);
    this.lockCycles.learn(history, held);
    history.accesses.length = 0;
  }
}

function isOfWaitGroup(op: Op): boolean {
  return op === Op.Add || op === Op.Done || op === Op.Wait;
}
