/** What one logged schedule did: who was picked at each decision, and the operations that followed. */
import { Entry, Event, Op } from "../../protocol";
import { MAX_ROUTE, type Path } from "./route";

export interface Pick {
  /** 0 at a choice. */
  actor: number;
  /** Names the step, as `Foresight.momentOf` does. */
  moment: number;
}

export interface Operation {
  /** Its place in the history. */
  position: number;
  task: number;
  op: Op;
  subject: number;
  site: number;
  /** The last decision before it that picked an actor, or -1. */
  decision: number;
  /** The moment of the step that begins with it, if one does. */
  moment: number | undefined;
}

export interface Access {
  task: number;
  object: number;
  key: number;
  site: number;
  writes: boolean;
  /** The operation before it. */
  after: Operation;
}

/** Of operations, and of plain accesses. The rest of a longer schedule is left out. */
const MAX_ENTRIES = 1000;

export function onlyReads({ op }: Operation): boolean {
  return op === Op.Load || op === Op.Peek || op === Op.RLock || op === Op.RUnlock;
}

export class History {
  /** By decision. */
  readonly picks: Pick[] = [];
  readonly operations: Operation[] = [];
  readonly accesses: Access[] = [];
  private decision = -1;

  constructor(readonly path: Path) {}

  pick(actor: number, moment: number): void {
    if (actor !== 0) this.decision = this.picks.length;
    this.picks.push({ actor, moment });
  }

  event(event: Event, task: number, a: number, b: number, c: number): void {
    const { picks, operations, accesses, decision } = this;
    if (picks.length >= MAX_ROUTE || operations.length >= MAX_ENTRIES) return;
    const last = operations.at(-1);
    if (event === Event.Begin) {
      const beginsStep = last?.decision !== decision && picks[decision]?.actor === task;
      const moment = beginsStep ? picks[decision].moment : undefined;
      const [position, site] = [operations.length, c >> Entry.Shift];
      operations.push({ position, task, op: a, subject: b, site, decision, moment });
    } else if (event === Event.Touch) {
      // A `select` has no subject of its own, so its first channel stands in.
      if (last?.task === task && last.subject === 0 && a > 0) last.subject = a;
    } else if (event === Event.Read || event === Event.Write) {
      if (!last || accesses.length >= MAX_ENTRIES) return;
      const writes = event === Event.Write;
      accesses.push({ task, object: a, key: b, site: c, writes, after: last });
    }
  }
}
