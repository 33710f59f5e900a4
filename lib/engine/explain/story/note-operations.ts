/** Turns what the primitives log into steps. */
import { Event, Layout, Op, Reg, Site, Touch } from "../../protocol";
import type { Operation } from "../../observe/observer";
import type { ScheduleRun } from "../../schedule/run";
import type { Journal } from "./journal";
import type { Step } from "./step";

const READS = [Op.Load, Op.Peek, Op.Wait];
/** Their touches say whether they wrote. */
const MAY_WRITE = [Op.CompareAndSwap, Op.TryLock, Op.Select];
/** They may touch more than their subject: a select's channels, or the contexts below. */
const REACH_FURTHER = [Op.Select, Op.Cancel, Op.Fire, Op.StopTimer, Op.ResetTimer, Op.Go];
/** How they went shows only in what their `await` gives or throws. */
const END_AT_AWAIT = [Op.Recv, Op.Select, Op.Send, Op.SemAcquire];

function use(step: Step, subject: number, writes: boolean): void {
  if (subject <= 0) return;
  const object = `primitive ${subject}`;
  const known = step.uses.find((each) => each.object === object);
  if (known) known.writes ||= writes;
  else step.uses.push({ object, key: null, writes });
}

export function noteOperation(journal: Journal, run: ScheduleRun): void {
  const { task, op, subject, detail, trace } = run.observer.operations.at(-1) as Operation;
  const notes = journal.tasks[task];
  if (op === Op.Wake) return noteWake(journal, run, task, detail, subject);
  if (op === Op.Picked) {
    const select = notes.open;
    if (!select) return;
    select.chosen = JSON.stringify(run.keys.nameOf(detail));
    select.subject = subject;
    return use(select, subject, true);
  }
  // A timer that fired is done by now.
  journal.tasks[0].open = undefined;
  const step = (notes.open = journal.add(run, "op", task, placed(journal, run, task, op, trace)));
  step.call.goOn();
  Object.assign(step, { op, subject, args: notes.args.get(step.site) });
  notes.args.delete(step.site);
  use(step, subject, !READS.includes(op) && !MAY_WRITE.includes(op));

  const { registers } = run;
  const isAwaited =
    (registers[registers[Reg.Top]] & Site.Awaited) !== 0 ||
    run.program.sites[step.site]?.text?.endsWith(".next");
  if (isAwaited && END_AT_AWAIT.includes(op)) step.call.awaited = step;
  if (op === Op.Lock || op === Op.RLock) notes.locks.push(step);
  if (op === Op.Unlock || op === Op.RUnlock) forgetLock(journal, step);
}

/** In `go(cancel)` no line calls the function, so it is told at the line that handed it over. */
function placed(journal: Journal, run: ScheduleRun, task: number, op: Op, trace: number): number {
  const isBare = op === Op.Cancel && run.registers[Reg.Top] === Layout.Stack;
  return isBare ? run.observer.traces.extend(0, journal.callOf(task).site) : trace;
}

/** `counter` is that of the `wait` that returns, or 0 if the task has failed. */
export function noteGroupCancel(
  journal: Journal,
  run: ScheduleRun,
  task: number,
  counter: number,
): void {
  const notes = journal.tasks[task];
  if (counter === 0 && notes.lastDeed?.kind === "throw") return void (notes.open = notes.lastDeed);
  const wait = journal.steps.findLast(
    (step) => step.task === task && step.op === Op.Wait && step.subject === counter,
  );
  const trace = wait?.trace ?? run.observer.tasks[task].trace;
  notes.open = journal.add(run, "op", task, trace, wait?.call);
  // It is told only if the context turns out not to have been cancelled before.
  Object.assign(notes.open, { op: Op.Cancel, occasion: wait ? "wait" : "failure", brief: true });
}

/** A task may unlock what another locked. */
function forgetLock({ tasks }: Journal, { task, subject }: Step): void {
  const isHeld = (lock: Step): boolean =>
    lock.subject === subject && (!lock.blocked || !!lock.ended);
  const holder = tasks[task].locks.some(isHeld)
    ? tasks[task]
    : tasks.find(({ locks }) => locks.some(isHeld));
  holder?.locks.splice(holder.locks.findLastIndex(isHeld), 1);
}

export function noteWait(
  journal: Journal,
  run: ScheduleRun,
  task: number,
  op: Op,
  subject: number,
): void {
  const notes = journal.tasks[task];
  let step = notes.open;
  if (step?.op !== op) {
    step = journal.add(run, "op", task, run.observer.traces.capture(run.registers));
    Object.assign(step, { op, subject });
  }
  step.blocked = true;
  // The clock column shows when a sleep ends.
  if (op !== Op.Sleep) notes.waits.push(step);
}

function noteWake(journal: Journal, run: ScheduleRun, task: number, op: Op, subject: number): void {
  const { waits } = journal.tasks[task];
  const alike = waits.findIndex((wait) => wait.op === op && wait.subject === subject);
  const at = alike < 0 ? waits.findIndex((wait) => wait.op === op) : alike;
  if (at < 0) return;
  const [began] = waits.splice(at, 1);
  const waker = journal.tasks[run.registers[Reg.Task]].open;
  const step = (began.ended = journal.add(run, "op", task, began.trace, began.call));
  // A singleflight's caller waits on one flight, and the story names the group.
  if (began.flight) {
    subject = began.subject ?? subject;
    Object.assign(step, { flight: { ...began.flight, part: "leaves" }, value: waker?.value });
  }
  Object.assign(step, { op, subject, began, args: began.args, gate: undefined });
  // A lock changes hands in a turn of its own, which is no step.
  if (op !== Op.Lock) step.cause = waker;
  use(step, subject, op === Op.Lock || op === Op.Recv || op === Op.Send);
  if (op === Op.SemAcquire) step.uses.push(...began.uses.slice(1));
  if (op === Op.Select && waker && waker.op !== Op.Select) {
    // The waker touches its own channel first. The select's others it touches only to leave them.
    const [own, ...left] = waker.uses.filter(({ object }) =>
      began.uses.some((each) => each.object === object),
    );
    waker.uses = waker.uses.filter((each) => !left.includes(each));
    if (own) step.uses.push({ ...own });
  } else if (op === Op.Select) use(step, waker?.subject ?? 0, true);
  if (began.call.awaited === began) began.call.awaited = step;
}

export function noteTouch(journal: Journal, task: number, resource: number, how: Touch): void {
  const step = journal.tasks[task].open;
  // An error that ends a task of an errgroup cancels the group's context.
  if (step?.kind === "throw" && how === Touch.Write) use(step, resource, true);
  if (step?.op === undefined) return;
  if (step.occasion && how === Touch.Write && resource > 0) delete step.brief;
  // An acquisition looks at its context.
  if (step.op === Op.SemAcquire && how === Touch.Read) return use(step, resource, false);
  if (resource !== step.subject && !REACH_FURTHER.includes(step.op)) return;
  // Waiting for a context only looks at it.
  if (step.op === Op.Recv && how === Touch.Read) step.uses[0].writes = false;
  // A select writes only the channel that it picks.
  else use(step, resource, how !== Touch.Read && how !== Touch.Wait && step.op !== Op.Select);
}

/** Ties a receive to the send whose value it gets. `other` is a channel, or a waiting task. */
export function noteTransfer(journal: Journal, event: Event, task: number, other: number): void {
  const { open, waits } = journal.tasks[task];
  if (event === Event.Rendezvous) {
    if (open && open.op !== Op.Send) open.cause = journal.tasks[other].waits.at(-1);
    return;
  }
  const buffer = journal.buffers.get(other) ?? [];
  journal.buffers.set(other, buffer);
  const sent = event === Event.Take ? buffer.shift() : undefined;
  if (event === Event.Put) buffer.push(open ?? waits.at(-1));
  else if (open?.subject === other && !open.blocked) open.cause = sent;
}

/** An atomic's `store` and a timer's `reset` log the same event, and are steps already. */
export function noteTimer(journal: Journal, run: ScheduleRun, task: number, timer: number): void {
  const notes = journal.tasks[task];
  if (notes.open?.subject === timer) return;
  notes.open = undefined;
  const step = journal.add(run, "arm", task, run.observer.traces.capture(run.registers));
  step.subject = timer;
  use(step, timer, true);
}

export function noteSpawn(
  journal: Journal,
  run: ScheduleRun,
  parent: number,
  child: number,
  trace: number,
): void {
  const { open, gate } = journal.tasks[parent];
  const notes = journal.addTask(
    child,
    run.observer.traces.siteNumberOf(trace),
    journal.callOf(parent),
  );
  notes.cause = open;
  if (open) open.child ??= child;
  // Holding a timer back holds back the task that it starts.
  if (parent === 0) notes.gate = gate;
}
