/** Finds the turns of loops that look at something, see nothing new and get nothing done. */
import { Activity, ACTIVITY_OF, Op } from "../protocol";
import type { ScheduleRun } from "../schedule/run";
import type { Call } from "./story/call";
import type { Step } from "./story/step";

/** How much of what a turn saw is compared with the turn before, in characters. */
const MAX_SEEN = 1000;
/** A turn of more steps than this does work of its own. */
const MAX_LOOK = 2000;
/** How many async calls below a loop a step may be, and still count as part of its turn. */
const MAX_DEPTH = 16;

/** These take time or give way, and get nothing done. */
const PAUSES = [Op.Sleep, Op.Gosched];
const HARMLESS = [Op.Resolve, Op.StopTimer, Op.ResetTimer, Op.Fire];

/** One turn of a loop, with all that the calls in it do. */
interface Turn {
  start: Step;
  work: number;
  /** What it looked at, and what it saw. */
  seen: string;
  pauses: boolean;
  asks: boolean;
  progresses: boolean;
  /** What the turn before it saw. */
  before?: string;
}

export interface Tally {
  start: Step;
  turns: number;
  work: number;
}

/** By the site of the loop. */
export function idleTurns(run: ScheduleRun, steps: Step[]): Map<number, Tally> {
  const tallies = new Map<number, Tally>();
  const open = new Map<Call, Map<number, Turn>>();
  const effects = new Effects(run, steps);
  steps.forEach((step, at) => {
    if (step.kind === "turn") {
      const turns = open.get(step.call) ?? new Map<number, Turn>();
      open.set(step.call, turns);
      const last = turns.get(step.site);
      if (last && isIdle(last)) {
        const tally = tallies.get(step.site) ?? { start: step, turns: 0, work: 0 };
        tallies.set(step.site, { ...tally, turns: tally.turns + 1, work: tally.work + last.work });
        // An outer loop that polls has the same steps, which must not count twice.
        for (const turn of enclosing(open, step.call)) if (turn !== last) turn.work -= last.work;
      }
      turns.set(step.site, {
        start: step,
        work: 0,
        seen: "",
        pauses: false,
        asks: false,
        progresses: false,
        before: last?.seen,
      });
    }
    // A timer's firing is paid for by whoever ran before it.
    const { call } = step.task === 0 && at > 0 ? steps[at - 1] : step;
    for (const turn of enclosing(open, call)) {
      turn.work += (steps[at + 1] ?? step).work - step.work;
      if (!turn.progresses) effects.add(turn, step);
    }
  });
  return tallies;
}

function* enclosing(open: Map<Call, Map<number, Turn>>, innermost: Call): Generator<Turn, void> {
  let call: Call | null = innermost;
  for (let depth = 0; call && depth < MAX_DEPTH; depth++, call = call.parent)
    yield* open.get(call)?.values() ?? [];
}

/** A loop that counts may be working, unless it also pauses between its looks. */
function isIdle({ start, seen, before, pauses, asks, progresses, work }: Turn): boolean {
  if (progresses || seen !== before || work > MAX_LOOK) return false;
  return start.idle ? pauses || asks : pauses && seen !== "";
}

/** Says what a step means for the turn that it is in. */
class Effects {
  private readonly timerChannels = new Set<string>();
  /** The one strand that uses each place. */
  private readonly users = new Map<string, Call | "many">();

  constructor(
    private readonly run: ScheduleRun,
    steps: Step[],
  ) {
    for (const { op, uses, call } of steps) {
      for (const { object, key } of uses) {
        if (op === Op.Fire) this.timerChannels.add(object);
        const place = `${object} ${key}`;
        this.users.set(
          place,
          (this.users.get(place) ?? call.strand) === call.strand ? call.strand : "many",
        );
      }
    }
  }

  add(turn: Turn, step: Step): void {
    const { kind, op, uses, site, value } = step;
    if (kind === "timeout" || kind === "await")
      turn.pauses ||= kind === "timeout" || !!turn.start.idle;
    else if (op !== undefined) this.addOperation(turn, step, op);
    else if (uses[0]?.writes && kind !== "arm") {
      // Counting its own tries is no progress.
      turn.progresses ||= kind === "method" || !/^\d+$/.test(value ?? "") || this.isShared(step);
    } else if (uses[0] && kind !== "arm" && this.isShared(step)) this.see(turn, site, value);
  }

  private addOperation(turn: Turn, step: Step, op: Op): void {
    const { site, value, subject, blocked } = step;
    const isVisible = this.run.program.sites[site] !== null;
    const onTimer = step.uses.some(
      ({ object, writes }) => writes && this.timerChannels.has(object),
    );
    const transfers =
      op === Op.Recv || op === Op.Send || (op === Op.Select && (!!step.began || !!subject));
    if (PAUSES.includes(op) || (transfers && onTimer)) turn.pauses ||= isVisible;
    else if (transfers) turn.progresses = true;
    else if (ACTIVITY_OF[op] === Activity.Poll) {
      if (blocked) return;
      turn.asks = true;
      // A swap that changes what it finds gets something done.
      const swaps =
        op === Op.CompareAndSwap ? value === "true" : op === Op.Swap && value !== step.args?.[0];
      turn.progresses ||= swaps;
      this.see(turn, site, value);
    } else if (isVisible && ACTIVITY_OF[op] === Activity.Progress && !HARMLESS.includes(op))
      turn.progresses = true;
    else if (op === Op.Lock || op === Op.RLock) turn.asks = true;
  }

  private isShared({ uses: [{ object, key }] }: Step): boolean {
    return this.users.get(`${object} ${key}`) === "many";
  }

  private see(turn: Turn, site: number, value: string | undefined): void {
    if (turn.seen.length < MAX_SEEN) turn.seen += `${site} ${value};`;
  }
}
