/** A recorded operation in words, for the timeline, the debugger and "Be the scheduler". */
import type { Operation } from "../observe/observer";
import { Op } from "../protocol";
import type { ScheduleRun } from "../schedule/run";
import { describeAt, describeOp, taskName } from "./wording";

/** Leaves out what the library and hidden tests do for their own ends. */
export function isWorthTelling(
  { op, trace, blocked, preempted }: Operation,
  { observer }: ScheduleRun,
): boolean {
  if (op === Op.Select && !blocked) return false;
  return (
    !!blocked ||
    !!preempted ||
    op === Op.Go ||
    op === Op.Exit ||
    observer.traces.siteOf(trace) !== null
  );
}

const WOKEN_AS_DONE = [Op.Lock, Op.RLock, Op.Send, Op.Recv, Op.SemAcquire];

export function phrase({ op, detail, blocked, trace }: Operation, run: ScheduleRun): string {
  const site = run.observer.traces.siteOf(trace);
  if (op === Op.Go && !blocked)
    return describeOp(op, false, detail ? taskName(run.observer, detail) : "a task");
  if (op === Op.Picked)
    return describeOp(op, false, site ? `\`${run.keys.nameOf(detail)}\`` : "a case");
  const done = op === Op.Wake && WOKEN_AS_DONE.includes(detail) ? detail : op;
  return describeAt(done, !!blocked, trace, run.observer);
}
