/** Finds a loop that spends most of a schedule's steps on asking again and again. */
import { formatCount } from "../format";
import { LIMITS } from "../limits";
import type { Finding } from "../report";
import { replaying } from "../schedule/policies";
import type { ScheduleRun } from "../schedule/run";
import type { Setup } from "../schedule/setup";
import { idleTurns } from "./idle-turns";
import { Narrator } from "./story/narrator";
import { locationOf, noteAt } from "./wording";

/** Of a longer schedule only this much is looked at, and the rest is taken to be like it. */
const MAX_STEPS = 1_000_000;
const MIN_TURNS = 20;

/** The part of a `LoadedTarget` that this needs. */
interface Rerunnable {
  run(setup: Setup): ScheduleRun;
  narrating?<T>(work: () => T): T | undefined;
}

/**
 * For a target whose schedules were too long for all to be run. Gives a finding only if they would
 * have fitted without the turns in which a loop found nothing new. It costs one run.
 */
export function explainPolling(loaded: Rerunnable, shown: ScheduleRun): Finding | undefined {
  const narrator = new Narrator(MAX_STEPS);
  const setup = narrator.setUp({ ...shown.setup, policy: replaying(shown.deviations) });
  const run = loaded.narrating?.(() => loaded.run(setup));
  if (!run) return undefined;
  const loops = [...idleTurns(run, narrator.journal.steps).values()].filter(
    ({ turns }) => turns >= MIN_TURNS,
  );
  const share = loops.reduce((sum, { work }) => sum + work, 0) / run.metrics.steps;
  if (loops.length === 0 || shown.metrics.steps * (1 - share) > LIMITS.stepsPerSchedule)
    return undefined;

  const { start, turns } = loops.reduce((a, b) => (b.work > a.work ? b : a));
  const frames = run.observer.traces.frames(start.trace);
  const times = `${run.control.stopRequested ? "over " : ""}${formatCount(turns)} times`;
  const cure =
    run.metrics.tasksSpawned > 1
      ? "Wait to be told: receive from a channel, or wait on a WaitGroup or a Cond, and have the task that makes the change send, close or signal."
      : "Wait to be told: await a promise, and have the code that makes the change resolve it.";
  return {
    kind: "limit",
    message:
      `Polling: the loop at line ${frames[0].line} went round ${times} in one schedule and found ` +
      `nothing new, which leaves too few steps to check the other schedules. ${cure}`,
    locations: [locationOf(frames[0])],
    notes: [noteAt("this loop polls", frames)],
  };
}
