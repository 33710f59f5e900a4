/** Turns what a test's check looks at into a step, so that its failure leads back to the writes. */
import { Told } from "../../protocol/narration";
import type { ScheduleRun } from "../../schedule/run";
import type { Journal } from "./journal";
import type { Step, Use } from "./step";

const MAX_PLACES = 16;

/** The task's last step, if that is a check by the call at `trace`. */
function checkAt(
  journal: Journal,
  run: ScheduleRun,
  task: number,
  trace: number,
): Step | undefined {
  const { last } = journal.tasks[task];
  if (last?.kind !== "check") return undefined;
  const [own, other] = [last.trace, trace].map((each) => run.observer.traces.frames(each, 1)[0]);
  return own === other ? last : undefined;
}

export function noteCheck(
  journal: Journal,
  run: ScheduleRun,
  task: number,
  what: Told,
  use: Use,
  value: string | undefined,
): void {
  const trace = run.observer.traces.capture(run.registers);
  const step =
    (what !== Told.Compared && checkAt(journal, run, task, trace)) ||
    Object.assign(journal.add(run, "check", task, trace), { value, brief: true });
  // Where values differ says more than all of them do.
  if (what === Told.Differs && !step.differs) Object.assign(step, { differs: true, uses: [] });
  const isKnown = step.uses.some(({ object, key }) => object === use.object && key === use.key);
  if (isKnown || step.uses.length === MAX_PLACES) return;
  if (what === Told.Differs || !step.differs) step.uses.push(use);
}

/** Only a check that fails is told. One in a hidden file is not, so its failure gets these uses. */
export function failCheck(journal: Journal, run: ScheduleRun, task: number, trace: number): Use[] {
  const check = checkAt(journal, run, task, trace);
  if (!check) return [];
  if (run.observer.traces.frames(trace, 1).length === 0) return check.uses;
  delete check.brief;
  return [];
}
