/** Finds a loop that spends most of a schedule's steps on asking again and again. */
import type { SiteInfo } from "../compile/program";
import { formatCount } from "../format";
import { LIMITS } from "../limits";
import { Op } from "../protocol";
import type { Finding } from "../report";
import { replaying } from "../schedule/policies";
import type { ScheduleRun, TimedFinding } from "../schedule/run";
import type { Setup } from "../schedule/setup";
import { idleTurns } from "./idle-turns";
import { Narrator } from "./story/narrator";
import type { Step } from "./story/step";
import { locationOf, noteAt } from "./wording";

/** Of a longer schedule only this much is looked at, and the rest is taken to be like it. */
const MAX_STEPS = 1_000_000;
const MAX_STEPS_OF_TIMEOUT = 200_000;
const MIN_TURNS = 20;
const MIN_SHARE_OF_TIMEOUT = 0.5;
/** So many of the journal's last steps show which lines run while it polls. */
const TAIL = 2000;

/** The part of a `LoadedTarget` that this needs. */
interface Rerunnable {
  run(setup: Setup): ScheduleRun;
  narrating?<T>(work: () => T): T | undefined;
}

interface Polling {
  run: ScheduleRun;
  steps: Step[];
  /** The loop that wastes most, and how often it goes round. */
  frames: SiteInfo[];
  turns: number;
  /** The share of the steps that all idle turns take. */
  share: number;
}

/**
 * For a target whose schedules were too long for all to be run. Gives a finding only if they would
 * have fitted without the turns in which a loop found nothing new. It costs one run.
 */
export function explainPolling(loaded: Rerunnable, shown: ScheduleRun): Finding | undefined {
  const polling = findPolling(loaded, shown, MAX_STEPS);
  if (!polling || shown.metrics.steps * (1 - polling.share) > LIMITS.stepsPerSchedule)
    return undefined;
  const { run, frames, turns } = polling;
  const times = `${run.control.stopRequested ? "over " : ""}${formatCount(turns)} times`;
  return {
    kind: "limit",
    message:
      `Polling: the loop at line ${frames[0].line} went round ${times} in one schedule and found ` +
      `nothing new, which leaves too few steps to check the other schedules. ${cureFor(run)}`,
    locations: [locationOf(frames[0])],
    notes: [noteAt("this loop polls", frames)],
  };
}

/** Rewords the timeout of a run that spent its steps on polling. It costs one short run. */
export function blamePolling(loaded: Rerunnable, shown: ScheduleRun, timeout: Finding): Finding {
  const { trace, spinning, tasks } = shown.findings.at(-1) as TimedFinding;
  // These timeouts have words of their own.
  if (spinning || shown.metrics.steps < shown.limit.steps) return timeout;
  if (tasks?.some(({ op }) => op === Op.Frozen)) return timeout;
  const polling = findPolling(loaded, shown, MAX_STEPS_OF_TIMEOUT);
  if (!polling || polling.share < MIN_SHARE_OF_TIMEOUT) return timeout;
  const { run, frames, steps } = polling;
  // The polling may have ended, and other work have used up the steps.
  const [end] = shown.observer.traces.frames(trace, 1);
  const isAtEnd = (step: Step): boolean => {
    const [at] = run.observer.traces.frames(step.trace, 1);
    return at?.line === end.line && at.file === end.file;
  };
  if (end && !steps.slice(-TAIL).some(isAtEnd)) return timeout;
  return {
    ...timeout,
    message:
      `Polling: the loop at line ${frames[0].line} went round and found nothing new until the run ` +
      `had used all ${formatCount(shown.limit.steps)} steps. Check that what it waits for can ` +
      `happen. ${cureFor(run)}`,
    locations: [locationOf(frames[0])],
    notes: [noteAt("this loop polls", frames), ...(timeout.notes ?? [])],
  };
}

function findPolling(loaded: Rerunnable, shown: ScheduleRun, most: number): Polling | undefined {
  const narrator = new Narrator(most);
  const setup = narrator.setUp({ ...shown.setup, policy: replaying(shown.deviations) });
  const run = loaded.narrating?.(() => loaded.run(setup));
  if (!run) return undefined;
  const { steps } = narrator.journal;
  const loops = [...idleTurns(run, steps).values()].filter(({ turns }) => turns >= MIN_TURNS);
  if (loops.length === 0) return undefined;
  const share = loops.reduce((sum, { work }) => sum + work, 0) / run.metrics.steps;
  const { start, turns } = loops.reduce((a, b) => (b.work > a.work ? b : a));
  return { run, steps, frames: run.observer.traces.frames(start.trace), turns, share };
}

function cureFor({ metrics }: ScheduleRun): string {
  return metrics.tasksSpawned > 1
    ? "Wait to be told: receive from a channel, or wait on a WaitGroup or a Cond, and have the task that makes the change send, close or signal."
    : "Wait to be told: await a promise, and have the code that makes the change resolve it.";
}
