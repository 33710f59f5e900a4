import type { Program } from "../compile/program";
import { Event, Layout, Op, Reg } from "../protocol";
import { HappensBefore } from "./happens-before";
import { type Access, type Moment, RaceDetector } from "./race-detector";
import { Traces } from "./traces";

export interface TaskInfo {
  name?: string;
  parent: number;
  /** Where it was started. */
  trace: number;
}

/** One thing that a task did, in a recorded schedule. */
export interface Operation {
  task: number;
  op: Op;
  subject: number;
  detail: number;
  trace: number;
  step: number;
  virtualMs: number;
  /** It had to wait. */
  blocked?: true;
  /** The task could have gone on after this, and the schedule chose another. */
  preempted?: true;
}

export interface ReadySet {
  add(actor: number): void;
  remove(actor: number): void;
}

export interface LogListener {
  event(event: Event, task: number, a: number, b: number, c: number): void;
}

/** An event that is neither one of these nor a case in `drain` is a type error there. */
type SyncEvent =
  | Event.Acquire
  | Event.Release
  | Event.Overwrite
  | Event.Adopt
  | Event.Edge
  | Event.Rendezvous
  | Event.Put
  | Event.Take;

const KIND_MASK = (1 << Layout.KindBits) - 1;

/** Reads the runtime's log into happens-before, races, stacks, tasks and recorded operations. */
export class Observer {
  readonly traces: Traces;
  /** By number, from 1. */
  readonly tasks: TaskInfo[] = [{ parent: 0, trace: 0 }];
  readonly operations: Operation[] = [];
  readonly detector: RaceDetector;
  private readonly order = new HappensBefore();
  /** When recording: where each task last had to wait. */
  readonly lastWaits = new Map<number, number>();
  private virtualMs = 0;
  private step = 0;
  private range: [number, number] | null = null;

  constructor(
    program: Program,
    private readonly ready: ReadySet,
    private readonly detectRaces: boolean,
    /** The log is then drained after every event, so the stack is still that event's own. */
    private readonly recording: boolean,
    private readonly onRecorded: (
      event: Event,
      task: number,
      a: number,
      b: number,
      c: number,
    ) => void,
    private readonly listener?: LogListener,
  ) {
    this.traces = new Traces(program.sites);
    this.detector = new RaceDetector(this.order);
  }

  drain(registers: Int32Array, virtualMs: number): void {
    this.virtualMs = virtualMs;
    const step = (this.step = registers[Reg.Steps]);
    const end = registers[Reg.LogNext];
    registers[Reg.LogNext] = Layout.Log;
    for (let at = Layout.Log; at < end; at += Layout.EventLength) {
      const event = (registers[at] & KIND_MASK) as Event;
      const task = registers[at] >>> Layout.KindBits;
      const a = registers[at + 1];
      const b = registers[at + 2];
      const c = registers[at + 3];
      switch (event) {
        case Event.Read:
        case Event.Write:
        case Event.ReadAll:
        case Event.WriteAll:
          this.access(event, task, a, b, c, registers);
          break;
        case Event.Range:
          this.range = [a, b];
          break;
        case Event.Ready:
          this.ready.add(a);
          break;
        case Event.Unready:
          this.ready.remove(a);
          break;
        case Event.Trace:
          this.traces.define(a, b, c);
          break;
        case Event.Spawn:
          this.spawn(task, a, b);
          break;
        case Event.Op:
        case Event.Block: {
          const trace = this.traces.capture(registers);
          this.record(event, { task, op: a, subject: b, detail: c, trace, step, virtualMs });
          break;
        }
        case Event.Idle:
        case Event.Place:
        case Event.Told:
        case Event.Touch:
        case Event.Begin:
        case Event.Offer:
        case Event.ClockMoved:
        case Event.Branched:
        case Event.Handover:
        case Event.Turn:
          // Only tools and proofs follow these.
          break;
        default:
          if (this.detectRaces) this.synchronise(event, task, a, b);
      }
      this.listener?.event(event, task, a, b, c);
      if (this.recording) this.onRecorded(event, task, a, b, c);
    }
  }

  now(): Moment {
    return { position: this.operations.length, step: this.step, virtualMs: this.virtualMs };
  }

  /** The latest thing that a task did. */
  lastOf(task: number): Operation | undefined {
    const { operations } = this;
    for (let at = operations.length - 1; at >= Math.max(operations.length - 64, 0); at--) {
      if (operations[at].task === task) return operations[at];
    }
    return undefined;
  }

  private access(
    event: Event,
    task: number,
    object: number,
    key: number,
    site: number,
    registers: Int32Array,
  ): void {
    if (!this.detectRaces) return;
    const writes = event === Event.Write || event === Event.WriteAll;
    const access: Access = { task, time: this.order.timeOf(task), writes, site, key };
    if (this.recording) {
      access.recorded = { ...this.now(), trace: this.traces.capture(registers, site) };
    }
    const whole = event === Event.ReadAll || event === Event.WriteAll;
    const range = whole ? [-Infinity, Infinity] : this.range;
    this.range = null;
    if (range === null) this.detector.access(object, key, access);
    else this.detector.accessSpan(object, range[0], range[1], access);
  }

  private synchronise(event: SyncEvent, task: number, a: number, b: number): void {
    const { order } = this;
    switch (event) {
      case Event.Acquire:
        return order.acquire(task, a);
      case Event.Release:
        return order.release(task, a);
      case Event.Overwrite:
        return order.overwrite(task, a);
      case Event.Adopt:
        return order.adopt(task, a);
      case Event.Edge:
        return order.edge(a, b);
      case Event.Rendezvous:
        return order.rendezvous(task, a);
      case Event.Put:
        return order.put(task, a, b);
      case Event.Take:
        return order.take(task, a);
    }
  }

  private spawn(parent: number, child: number, trace: number): void {
    this.tasks[child] = { parent, trace };
    if (this.detectRaces) this.order.spawn(parent, child);
    const starting = this.lastOf(parent);
    if (starting?.op === Op.Go && starting.detail === 0) starting.detail = child;
  }

  private record(event: Event, operation: Operation): void {
    const { task, op, detail, trace } = operation;
    if (event === Event.Block) {
      const started = this.lastOf(task);
      if (started?.op === op) started.blocked = true;
      this.lastWaits.set(task, trace);
      return;
    }
    // The running stack is another's, so show where the task waited or the timer was set.
    if (op === Op.Wake) operation.trace = this.lastWaits.get(task) ?? 0;
    if (op === Op.Fire) operation.trace = detail;
    this.operations.push(operation);
  }
}
