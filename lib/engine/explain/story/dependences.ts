/** Which rows a row depends on, and how far a reader has to reach to see why. */
import { Op } from "../../protocol";
import type { Row, Rows } from "./rows";
import { overlap, type Step, type Use } from "./step";

/** The lower, the more surely a story that has the one row needs the other. */
const COST = {
  /** It saw what another strand wrote. */
  value: 0.25,
  /** It was woken by the other, or acts on what the other saw. */
  direct: 1,
  /** It saw its own strand's write, or overwrote another's. */
  near: 1.75,
  /** Another strand changed the thing next, or had read what this one then changed. */
  interference: 2,
  /** Something else that its strand did just before or after. */
  context: 2.5,
  /** A lock or a counter that did its job. */
  routine: 4,
};

/** How far a search goes along one object's history, and along one strand's. */
const MAX_SCANNED = 2000;
const MAX_NEIGHBOURS = 200;

const BOOKKEEPING = [Op.Lock, Op.Unlock, Op.RLock, Op.RUnlock, Op.Add, Op.Done, Op.Wait, Op.Go];
const TRANSFERS = [Op.Recv, Op.Select];
const BLIND = [
  Op.Store,
  Op.Close,
  Op.Cancel,
  Op.Exit,
  Op.Sleep,
  Op.Gosched,
  Op.Signal,
  Op.Broadcast,
  Op.SemRelease,
  Op.Resolve,
  Op.RunTest,
];

export interface Access {
  row: Row;
  step: Step;
  use: Use;
}

export type Dependence = [row: Row | undefined, cost: number];

export function isBookkeeping({ op }: Step): boolean {
  return op !== undefined && BOOKKEEPING.includes(op);
}

/** Whether what the strand does next may depend on what this step found. */
function observes(step: Step): boolean {
  if (step.kind === "method") return !step.unused;
  if (step.kind === "failure") return step.uses.length > 0;
  if (step.kind !== "op") return step.kind === "read" || step.kind === "check";
  if (step.op === Op.Send) return false;
  // A wait that finds nothing to wait for is news.
  if (step.op === Op.Wait) return !step.blocked && !step.began;
  return !step.unused && !step.ended && !isBookkeeping(step) && !BLIND.includes(step.op as Op);
}

/** Whether it replaces all that was there, so that earlier writes no longer show. */
function isBlind({ kind, op }: Step): boolean {
  return kind === "write" || op === Op.Store;
}

/** What it costs to go from a step to the last write before it to the same place. */
function costOfWrite(row: Row, step: Step, write: Access): number {
  const isOwn = write.row.strand === row.strand;
  if (isBookkeeping(step)) return isOwn ? Infinity : COST.routine;
  const overwrites = isBlind(step) && !row.steps.some(observes);
  // What a receive got is its cause, so the channel's last use matters less.
  const isAside = !!write.step.ended || (TRANSFERS.includes(step.op as Op) && !!step.cause);
  const remoteness = Number(isOwn) + Number(overwrites) + Number(isAside);
  const first = observes(step) ? COST.value : COST.direct;
  return [first, COST.near, COST.context, COST.routine][remoteness];
}

export class Dependences {
  private readonly history = new Map<string, Access[]>();

  constructor(private readonly rows: Rows) {
    for (const row of rows.all) {
      for (const step of row.steps) {
        for (const use of step.uses) {
          const accesses = this.history.get(use.object) ?? [];
          this.history.set(use.object, accesses);
          accesses.push({ row, step, use });
        }
      }
    }
  }

  /** The other accesses to the same place, from the nearest on: earlier ones, or with 1, later. */
  *around(step: Step, use: Use, direction: 1 | -1): Generator<Access, void> {
    const accesses = this.history.get(use.object) ?? [];
    let [low, high] = [0, accesses.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (accesses[middle].step.index < step.index) low = middle + 1;
      else high = middle;
    }
    for (let n = 1; n <= MAX_SCANNED; n++) {
      const access = accesses[low + n * direction];
      if (!access) return;
      if (overlap(access.use, use)) yield access;
    }
  }

  of(row: Row): Dependence[] {
    // Timers do not follow from one another, and taking a lock says little of what came before.
    const extra = row.steps.every(({ op }) => op === Op.Lock || op === Op.RLock)
      ? COST.interference
      : 0;
    const found = (row.task === 0 ? [] : this.inStrand(row)).map(([other, cost]): Dependence => [
      other,
      cost + extra,
    ]);
    for (const step of row.steps) {
      const isStart = step.cause?.op === Op.Go;
      const woken = isBookkeeping(step) ? COST.routine : COST.direct;
      found.push([this.rows.of(step.cause), isStart ? COST.routine : woken]);
      if (step.flight) found.push([this.rows.of(step.began), COST.value]);
      for (const use of step.uses) found.push(...this.through(row, step, use));
    }
    return found;
  }

  private through(row: Row, step: Step, use: Use): Dependence[] {
    const found: Dependence[] = [];
    const isRoutine = isBookkeeping(step);
    let hasReader = false;
    for (const earlier of this.around(step, use, -1)) {
      if (earlier.row === row) continue;
      const isOwn = earlier.row.strand === row.strand;
      if (earlier.use.writes) {
        found.push([earlier.row, costOfWrite(row, step, earlier)]);
        break;
      }
      if (!use.writes || isOwn || hasReader) continue;
      hasReader = true;
      found.push([earlier.row, COST.interference]);
    }
    if (isRoutine) return found;
    for (const later of this.around(step, use, 1)) {
      if (later.row === row || !later.use.writes) continue;
      // What a stopped timer would have done is missing from the run, so nothing leads back to it.
      const prevents = later.step.op === Op.StopTimer || later.step.kind === "timeout";
      if (prevents) found.push([later.row, COST.direct]);
      else if (later.row.strand !== row.strand && later.step.op !== Op.Fire)
        found.push([later.row, COST.interference]);
      break;
    }
    return found;
  }

  /** Locals are not followed, so a row is taken to depend on what its strand last saw. */
  private inStrand(row: Row): Dependence[] {
    const [{ call, kind, op }] = row.steps;
    const isEnd = kind === "failure" || op === Op.Exit;
    const sees = (other: Row): boolean =>
      (other.isShared && other.steps.some(observes)) || other.steps[0].kind === "throw";
    const seen = nearest(row, "previous", sees);
    const foreign = nearest(row, "previous", (other) => sees(other) && this.seesOthers(other));
    const [before, after] = [nearest(row, "previous", acts), nearest(row, "next", acts)];
    // An error that comes next cuts short whatever the row began.
    const thrown = nearest(row, "next", (other) => acts(other) || other.steps[0].kind === "throw");
    // What a call has seen, it may return.
    const isNear = (other: Row | undefined): boolean => {
      const own = other?.steps[0].call;
      return isEnd || own === call || own?.parent === call;
    };
    return [
      [thrown?.steps[0].kind === "throw" ? thrown : undefined, COST.near],
      [seen, isNear(seen) ? COST.direct : COST.near],
      [foreign, kind === "failure" ? COST.direct : isNear(foreign) ? COST.near : COST.context],
      [before, isEnd ? COST.direct : isNear(before) ? COST.near : COST.context],
      [after, after?.steps[0].call === call ? COST.interference : COST.routine],
    ];
  }

  /** Whether it finds what another strand left. */
  private seesOthers(row: Row): boolean {
    return row.steps.some((step) =>
      step.uses.some((use) => {
        for (const earlier of this.around(step, use, -1))
          if (earlier.use.writes) return earlier.row.strand !== row.strand;
        return false;
      }),
    );
  }
}

/** Whether it does something to shared state, other than keeping the books or starting to wait. */
export function acts({ steps, isInert }: Row): boolean {
  return (
    !isInert && steps.some((step) => step.uses.length > 0 && !isBookkeeping(step) && !step.ended)
  );
}

export function nearest(
  row: Row,
  side: "previous" | "next",
  fits: (row: Row) => boolean,
): Row | undefined {
  let other = row[side];
  for (let n = 0; other && n < MAX_NEIGHBOURS; n++, other = other[side])
    if (fits(other)) return other;
  return undefined;
}
