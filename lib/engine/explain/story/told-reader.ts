/** Turns what narrated code logs into steps, values and calls. */
import { Op } from "../../protocol";
import { Effect, METHOD_EFFECTS } from "../../protocol/builtin-effects";
import { Told, Whole } from "../../protocol/narration";
import type { ScheduleRun } from "../../schedule/run";
import { Call } from "./call";
import type { Journal } from "./journal";
import { noteCheck } from "./note-checks";
import { noteFlight, noteLanding } from "./note-flights";
import { noteGroupCancel } from "./note-operations";
import type { Step, StepKind, Use } from "./step";

const CHANGES = [
  Effect.Append,
  Effect.RemoveLast,
  Effect.Rearrange,
  Effect.Reorder,
  Effect.Fill,
  Effect.Store,
];

export class ToldReader {
  /** By number, from 1. */
  readonly values: (string | undefined)[] = [undefined];
  private readonly calls: Call[] = [];
  private object = "";
  private key = 0;
  /** The operation whose result the latest `Told.Resume` gave. */
  private resumed?: Step;

  constructor(private readonly journal: Journal) {}

  place(object: number, key: number): void {
    this.object = `object ${object}`;
    this.key = key;
  }

  read(run: ScheduleRun, task: number, what: Told, site: number, number: number): void {
    const notes = this.journal.tasks[task];
    const value = this.values[number];
    if (what === Told.Compared || what === Told.Inspected || what === Told.Differs)
      return noteCheck(this.journal, run, task, what, this.use(run, false), value);
    const { open } = notes;
    if (what !== Told.Held && what !== Told.Flight) notes.open = undefined;
    switch (what) {
      case Told.Read:
        // A getter of a primitive, such as a channel's `length`, has just run.
        if (open?.op === Op.Peek && !run.program.sites[open.site]?.text)
          return void Object.assign(open, { value, text: run.program.sites[site]?.text });
        return void this.access(run, "read", task, site, value);
      case Told.Unpack:
        this.access(run, "read", task, site, value).unpacks = true;
        return;
      case Told.Write:
        return void this.access(run, "write", task, site, value);
      case Told.Change:
        return void this.access(run, "write", task, site);
      case Told.Method:
        return this.method(run, task, site);
      case Told.FirstArgument:
        return void notes.args.set(site, [value]);
      case Told.SecondArgument:
        return void notes.args.set(site, [notes.args.get(site)?.[0], value]);
      case Told.Result:
      case Told.DroppedResult:
        return this.result(run, task, site, value, what === Told.DroppedResult);
      case Told.Held:
        if (open) open.held = value;
        return;
      case Told.Flight:
        return noteFlight(this.journal, task, site, value);
      case Told.Landing:
        return noteLanding(this.journal, run, task, site, value);
      case Told.GroupCancels:
        return noteGroupCancel(this.journal, run, task, site);
      case Told.Rejected:
        if (open) open.error = value;
        else if (this.resumed) this.resumed.error = value;
        return;
      case Told.Call:
      case Told.AwaitedCall:
      case Told.Callback:
        return this.call(run, task, what, site, value);
      case Told.Resume:
        return this.resume(task, this.calls[site - 1], value);
      case Told.Case:
      case Told.Carried:
      case Told.Closed:
        return this.part(run, what, value);
      case Told.Turn:
      case Told.IdleTurn:
        if (what === Told.Turn) this.add(run, "turn", task, site);
        else this.add(run, "turn", task, site).idle = true;
        return;
      default:
        return this.stop(run, task, what, site);
    }
  }

  private add(run: ScheduleRun, kind: StepKind, task: number, site: number): Step {
    return this.journal.add(run, kind, task, run.observer.traces.capture(run.registers, site));
  }

  /** A use of the latest place. */
  private use(run: ScheduleRun, writes: boolean): Use {
    const isWhole = this.key === Whole.List || this.key === Whole.Keyed;
    return { object: this.object, key: isWhole ? null : run.keys.nameOf(this.key), writes };
  }

  private access(
    run: ScheduleRun,
    kind: "read" | "write",
    task: number,
    site: number,
    value?: string,
  ): Step {
    const step = this.add(run, kind, task, site);
    step.uses.push(this.use(run, kind === "write"));
    step.value = value;
    if (kind === "write") step.call.goOn();
    return step;
  }

  private method(run: ScheduleRun, task: number, site: number): void {
    const step = this.add(run, "method", task, site);
    const name = run.program.sites[site]?.text?.split(".").at(-1) ?? "";
    const effect = METHOD_EFFECTS.get(name) as Effect;
    step.args = this.journal.tasks[task].args.get(site);
    const isByKey =
      this.key === Whole.Keyed && (effect === Effect.Lookup || effect === Effect.Store);
    const key = (isByKey && step.args?.[0]) || null;
    step.uses.push({ object: this.object, key, writes: CHANGES.includes(effect) });
    if (step.uses[0].writes) step.call.goOn();
  }

  private result(
    run: ScheduleRun,
    task: number,
    site: number,
    value: string | undefined,
    isDropped: boolean,
  ): void {
    const notes = this.journal.tasks[task];
    const text = run.program.sites[site]?.text ?? "";
    const timeout = /^(set|clear)(Timeout|Interval)$/.exec(text);
    const args = notes.args.get(site);
    notes.args.delete(site);
    if (timeout) {
      if (timeout[1] === "clear" && !/^\d+$/.test(args?.[0] ?? "")) return;
      const step = this.add(run, "timeout", task, site);
      const sets = timeout[1] === "set";
      step.uses.push({ object: `timeout ${sets ? value : args?.[0]}`, key: null, writes: true });
      step.args = args;
      const callback = this.calls.at(-1);
      if (sets && callback?.site === site) callback.cause = step;
      return;
    }
    const step = notes.lastDeed;
    if (step?.site !== site || step.began) return;
    // A promise is no result: that comes with the `await`.
    if (value !== "a promise" || step.kind === "method") step.value = value;
    if (isDropped) step.unused = true;
    if (value === "true" && /\.tryR?Lock$/.test(text)) notes.locks.push(step);
  }

  private call(
    run: ScheduleRun,
    task: number,
    what: Told,
    site: number,
    firstArgument?: string,
  ): void {
    const caller = this.journal.callOf(task);
    const kind = what === Told.Callback ? "callback" : "async";
    const call = new Call(kind, task, site, caller, this.calls.length + 1);
    call.firstArgument = firstArgument;
    if (kind === "async") caller.start(call, what === Told.AwaitedCall);
    else if (run.program.sites[site]?.text?.includes("."))
      call.cause = this.add(run, "then", task, site);
    this.calls.push(call);
  }

  private resume(task: number, call: Call, value?: string): void {
    const notes = this.journal.tasks[task];
    notes.stack.push(call);
    if (call.pause && call.pause.index > (notes.lastDeed?.index ?? -1)) call.pause.brief = true;
    // After a preemption the call has awaited nothing yet.
    this.resumed = call.pause && call.awaited;
    if (this.resumed?.op === Op.Recv) this.resumed.value = value;
    if (call.pause) call.pause = call.awaited = undefined;
  }

  private part(run: ScheduleRun, what: Told, value?: string): void {
    const step = this.resumed;
    if (step?.op !== Op.Recv && step?.op !== Op.Select) return;
    // A plain `recv` gives the program's own value, whatever fields that has.
    if (step.op === Op.Recv && !run.program.sites[step.site]?.text?.endsWith(".next")) return;
    if (what === Told.Case) step.chosen = value;
    else if (what === Told.Carried) step.value = value;
    else step.closed = true;
  }

  private stop(run: ScheduleRun, task: number, how: Told, site: number): void {
    const notes = this.journal.tasks[task];
    const call = this.journal.callOf(task);
    if (how === Told.Await) call.pause = this.add(run, "await", task, site);
    if (how === Told.Throw) notes.thrown = this.add(run, "throw", task, site);
    if (how === Told.Return || how === Told.Throw) call.end();
    notes.stack.pop();
  }
}
