/**
 * Looks for two steps of a failing schedule that, swapped, make it pass.
 *
 * Follows the reversal of a race in DPOR (Flanagan and Godefroid, 2005): the schedule is replayed
 * up to the first step, whose actor is then held back until the second has happened.
 *
 * Departure: the order of the calls inside one task is no decision, but follows from random delays.
 * For those it changes one draw, and sees whether a likely conflict then goes the other way.
 *
 * Invariant: a swap is given only after a run in which the second step came before the first, and
 * a run of that same schedule on the plain code, under the budgets, with no finding.
 */
import { draftFindings, explain } from "../explain/findings";
import type { Conflict } from "../explain/story/conflicts";
import { Narrator } from "../explain/story/narrator";
import type { Gate, Step } from "../explain/story/step";
import type { Swap } from "../explain/story/storyteller";
import { CLOCK_ACTOR } from "../protocol";
import type { Policy } from "../schedule/decision";
import { DRAW_RANGE } from "../schedule/draws";
import { approximating, replaying } from "../schedule/policies";
import type { ScheduleRun } from "../schedule/run";
import type { Setup } from "../schedule/setup";
import type { LoadedTarget } from "./exploration";

const MAX_REVERSALS = 10;
const MAX_TAKEN_BACK = 6;
const MAX_NUDGED = 6;
/** The last two go to the ends of the range. */
const NUDGES = [0.01, -0.01, 0.08, -0.08, 0.4, -0.4, 1, -1];
/** No number is put nearer than this to an end, where a program may take it never to be. */
const MARGIN = 0.001;
/** Other delays reorder many steps, so only the likeliest conflicts may be credited with a pass. */
const MAX_OVERTAKINGS = 3;
const MAX_OTHERS = 8;
const MAX_STEPS = 300_000;
/** A run is given up once it is this much more than twice as long as the failing one. */
const SPARE_STEPS = 10_000;

/** A narrated run that passed, with the conflict that went the other way in it. */
export interface Reversal extends Conflict {
  run: ScheduleRun;
}

/** Runs the failing schedule with a change, and gives that run and its steps if it passes. */
type Attempt = (change: (steps: Step[]) => Partial<Setup>) => [ScheduleRun, Step[]] | undefined;

/** Runs the narrated code, which must be loaded. */
export function findReversal(
  loaded: LoadedTarget,
  failing: ScheduleRun,
  conflicts: Conflict[],
): Reversal | undefined {
  const tools = failing.setup.tools?.filter((tool) => !(tool instanceof Narrator));
  // A token has only the seed and the draws that the run used, and its replay has to find the same swap.
  const base = {
    ...failing.setup,
    tools,
    forcedDraws: failing.draws.forced,
    randomSeed: failing.usedRandom ? failing.setup.randomSeed : 0,
  };
  let budget = MAX_STEPS;
  const attempt: Attempt = (change) => {
    if (budget < failing.metrics.steps) return undefined;
    const narrator = new Narrator(Math.min(budget, 2 * failing.metrics.steps + SPARE_STEPS));
    const { steps } = narrator.journal;
    const run = loaded.run(narrator.setUp({ ...base, ...change(steps) }));
    budget -= run.metrics.steps;
    const passed = !run.abandoned && !run.control.stopRequested && draftFindings(run).length === 0;
    return passed && run.situation.beginsWith(failing.situation) ? [run, steps] : undefined;
  };

  const reversible = conflicts.filter(
    ({ first, second }) =>
      first.gate &&
      first.task !== second.task &&
      (first.virtualMs === second.virtualMs || base.mode.earlyTimers),
  );
  for (const conflict of withDistinctGates(reversible).slice(0, MAX_REVERSALS)) {
    const passed = attempt((steps) => ({ policy: reversing(failing, conflict, steps) }));
    if (passed && isReversed(conflict, passed[1])) return { ...conflict, run: passed[0] };
  }
  return reverseByChance(failing, conflicts, attempt);
}

/** Changes a choice or a random number, and credits a pass to a conflict that went the other way. */
function reverseByChance(
  failing: ScheduleRun,
  conflicts: Conflict[],
  attempt: Attempt,
): Reversal | undefined {
  const overtakings = conflicts.filter(({ overtakes }) => overtakes).slice(0, MAX_OVERTAKINGS);
  // Calls that only end in the wrong order overtake nothing.
  const others = conflicts.filter(({ overtakes }) => !overtakes).slice(0, MAX_OTHERS);
  const changes = [
    ...(overtakings.length > 0 ? takenBack(failing) : []),
    ...(conflicts.length > 0 ? nudged(failing) : []),
  ];
  let secondBest: Reversal | undefined;
  for (const change of changes) {
    const passed = attempt(() => change);
    if (!passed) continue;
    const [run, steps] = passed;
    const turned = (each: Conflict): boolean => isReversed(each, steps, !isTimed(each.first));
    const best = overtakings.find(turned);
    if (best) return { ...best, run };
    const other = change.forcedDraws && others.find(turned);
    if (other) secondBest ??= { ...widest(other, conflicts.filter(turned)), run };
    if (secondBest && overtakings.length === 0) break;
  }
  return secondBest;
}

/** In a lost update it is not enough to pass the other's write: the read before it has to be passed. */
function widest(conflict: Conflict, reversed: Conflict[]): Conflict {
  return reversed
    .filter(({ first, second }) => second === conflict.second && first.call === conflict.first.call)
    .reduce((a, b) => (b.first.index < a.first.index ? b : a));
}

/** Whether it is a timer's doing, and so may be called off. */
function isTimed({ task, call }: Step): boolean {
  return task === 0 || call.strand.kind === "callback";
}

/** Runs the plain code, which must be loaded. */
export function confirm(
  loaded: LoadedTarget,
  failing: ScheduleRun,
  { first, second, run }: Reversal,
): Swap | undefined {
  const { randomSeed, forcedDraws } = run.setup;
  const again = loaded.run({
    ...failing.setup,
    randomSeed,
    forcedDraws,
    policy: replaying(run.deviations),
  });
  if (again.decisions !== run.decisions || explain(again, loaded.budgets).length > 0)
    return undefined;
  return { first, second, replay: again.token(loaded.test) };
}

/** Two conflicts that hold the same actor from the same decision until the same one give one run. */
function withDistinctGates(conflicts: Conflict[]): Conflict[] {
  const name = ({ first, second }: Conflict): string =>
    `${first.gate?.decision} ${second.task} ${second.position}`;
  return conflicts.filter(
    (conflict, at) => conflicts.findIndex((other) => name(other) === name(conflict)) === at,
  );
}

function isSame(a: Step, b: Step): boolean {
  return a.key === b.key && a.site === b.site && a.kind === b.kind;
}

/** The first step may never happen, as a timer's firing does not once it is stopped in time. */
function isReversed({ first, second }: Conflict, steps: Step[], needsBoth = false): boolean {
  const [firstAt, secondAt] = [first, second].map((wanted) =>
    steps.findIndex((step) => isSame(step, wanted)),
  );
  return secondAt >= 0 && (firstAt > secondAt || (firstAt < 0 && !needsBoth));
}

/** `steps` grows as the schedule runs. */
function reversing(
  { deviations }: ScheduleRun,
  { first, second }: Conflict,
  steps: Step[],
): Policy {
  const gate = first.gate as Gate;
  const before = replaying(deviations);
  const after = approximating(deviations.filter(({ index }) => index > gate.decision));
  let seen = 0;
  let isHolding = true;
  return (decision) => {
    if (decision.index < gate.decision) return before(decision);
    for (; isHolding && seen < steps.length; seen++) isHolding = !isSame(steps[seen], second);
    const { actors } = decision;
    const usual = after(decision);
    if (!isHolding || actors.length === 0) return usual;
    const isFree = (actor: number): boolean => actor !== gate.actor && actor !== CLOCK_ACTOR;
    const wanted =
      decision.yielding && decision.running === second.task ? -1 : actors.indexOf(second.task);
    const choices = [
      wanted,
      isFree(actors[usual]) ? usual : -1,
      actors.findIndex(isFree),
      actors.indexOf(CLOCK_ACTOR),
    ];
    return choices.find((option) => option >= 0) ?? usual;
  };
}

/** The same schedule with one choice taken back, the latest first. */
function takenBack({ deviations }: ScheduleRun): Partial<Setup>[] {
  return deviations
    .filter(({ actor, isValue }) => actor === undefined && !isValue)
    .slice(-MAX_TAKEN_BACK)
    .reverse()
    .map((choice) => ({ policy: approximating(deviations.filter((other) => other !== choice)) }));
}

/** The same schedule with one random number moved, by little at first. */
function nudged({ deviations, draws }: ScheduleRun): Partial<Setup>[] {
  const latest = [...draws.drawn.entries()].slice(-MAX_NUDGED).reverse();
  return NUDGES.flatMap((nudge) =>
    latest.flatMap(([index, { value }]) => {
      const end = nudge > 0 ? 1 - MARGIN : MARGIN;
      const word = Math.floor((Math.abs(nudge) === 1 ? end : value + nudge) * DRAW_RANGE);
      if (word < 0 || word >= DRAW_RANGE) return [];
      const others = draws.forced.filter((forced) => forced.index !== index);
      return { policy: approximating(deviations), forcedDraws: [...others, { index, word }] };
    }),
  );
}
