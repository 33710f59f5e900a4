/** Tells how a task came to spin for ever, from the beginning of its schedule. */
import type { SiteInfo } from "../../compile/program";
import type { ScheduleRun } from "../../schedule/run";
import type { Journal } from "./journal";
import type { Step } from "./step";
import { Storyteller } from "./storyteller";

/** A task spins if this many of its last steps are made of no more than a few different ones. */
const TAIL = 200;
const MAX_DIFFERENT = 16;

/** Gives nothing unless `task` is already spinning in the function where the steps ran out. */
export function spinTeller(
  run: ScheduleRun,
  journal: Journal,
  task: number,
  place: SiteInfo,
): Storyteller | undefined {
  const byTask = journal.tasks.map((): Step[] => []);
  for (const step of journal.steps) byTask[step.task].push(step);
  const repeated = byTask.map(repetitions);
  const last = repeated[task]?.findLast(({ site }) => {
    const at = run.program.sites[site];
    return at?.file === place.file && at.within === place.within;
  });
  if (!last) return undefined;
  const dropped = new Set(repeated.flat());
  const { work, position, virtualMs } = journal.steps.at(-1) as Step;
  const text = "goes round and round, and sees the same each time";
  const focus = {
    tasks: [task],
    moments: [{ task, text, trace: last.trace, step: work + 1, position, virtualMs }],
  };
  return new Storyteller(
    run,
    journal,
    focus,
    journal.steps.filter((step) => !dropped.has(step)),
  );
}

/** The steps at the end of a task's that only repeat the first turn of its spin. */
function repetitions(steps: Step[]): Step[] {
  const name = ({ kind, site, op, value }: Step): string => `${kind} ${site} ${op} ${value}`;
  // The last steps may have been cut off before their values came.
  const whole = steps.slice(0, -MAX_DIFFERENT);
  const cycle = new Set(whole.slice(-TAIL).map(name));
  if (whole.length < TAIL || cycle.size > MAX_DIFFERENT) return [];
  const start = whole.findLastIndex((step) => !cycle.has(name(step))) + 1;
  return steps.slice(start).filter((step) => !cycle.delete(name(step)));
}
