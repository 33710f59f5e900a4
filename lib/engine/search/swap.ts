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
const NUDGES = [0.01, -0.01, 0.08, -0.08, 0.4, -0.4];
/** Other delays reorder many steps, so only the likeliest conflicts may be credited with a pass. */
const MAX_OVERTAKINGS = 3;
const MAX_STEPS = 300_000;
/** A run is given up once it is this much more than twice as long as the failing one. */
const SPARE_STEPS = 10_000;

/** A narrated run that passed, with the conflict that went the other way in it. */
export interface Reversal extends Conflict {
  run: ScheduleRun;
}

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
  const attempt = (
    change: (steps: Step[]) => Partial<Setup>,
  ): [ScheduleRun, Step[]] | undefined => {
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
  const overtakings = conflicts.filter(({ overtakes }) => overtakes).slice(0, MAX_OVERTAKINGS);
  for (const redraw of overtakings.length > 0 ? redraws(failing) : []) {
    const passed = attempt(() => redraw);
    if (!passed) continue;
    const reversed = overtakings.find((conflict) => isReversed(conflict, passed[1], true));
    if (reversed) return { ...reversed, run: passed[0] };
  }
  return undefined;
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

/** The same schedule with one choice taken back, or with one random number moved, by little at first. */
function redraws({ deviations, draws }: ScheduleRun): Partial<Setup>[] {
  const without = deviations
    .filter(({ actor, isValue }) => actor === undefined && !isValue)
    .map((choice) => ({ policy: approximating(deviations.filter((other) => other !== choice)) }));
  const latest = [...draws.drawn.entries()].slice(-MAX_NUDGED).reverse();
  const nudged = NUDGES.flatMap((nudge) =>
    latest.flatMap(([index, { value }]) => {
      const word = Math.floor((value + nudge) * DRAW_RANGE);
      if (word < 0 || word >= DRAW_RANGE) return [];
      const others = draws.forced.filter((forced) => forced.index !== index);
      return { policy: approximating(deviations), forcedDraws: [...others, { index, word }] };
    }),
  );
  return [...without.reverse().slice(0, MAX_TAKEN_BACK), ...nudged];
}
