/** Freezes a task before whichever of its operations the schedule chooses. It orders nothing. */
import { Op, Reg, Touch, Turn } from "../../protocol";
import { newId, R } from "../kernel/bridge";
import { fulfilledCell } from "../kernel/cell";
import { markPlace } from "../kernel/dispatcher";
import { canStopInPlace, stopInPlace } from "../kernel/fibers";
import { touch } from "../kernel/footprint";
import { begin, block, note, wake } from "../kernel/operation";
import { publish } from "../kernel/promise";
import { makeReady } from "../kernel/queue";
import { state } from "../kernel/state";
import type { Cell, Task } from "../kernel/types";
import { chooseValue } from "./scenario";

const watching = new Map<Task, Freezer>();

function beforeOperation(): void {
  watching.get(state.task)?.offer();
}

export class Freezer {
  readonly id = newId();
  private operations = 0;
  private isStopped = false;
  private frozen: Task | null = null;
  private waiter: Cell | null = null;

  constructor(private readonly label: string) {}

  /** The running task may be frozen from now on. */
  enter(): void {
    watching.set(state.task, this);
    state.beforeOperation = beforeOperation;
  }

  leave(): void {
    this.stop();
  }

  /** Waits until the task is frozen or has left. */
  stopped(): Promise<void> {
    begin(Op.Wait, this.id);
    touch(this.id, Touch.Write);
    return publish(
      this.isStopped ? fulfilledCell(undefined) : (this.waiter = block(Op.Wait, this)),
    );
  }

  thaw(): void {
    begin(Op.Gosched, 0);
    if (this.frozen === null) return;
    state.frozen.delete(this.frozen);
    makeReady(this.frozen);
    this.frozen = null;
  }

  offer(): void {
    const done = this.operations++;
    // Before its first operation, nothing shows that the task has begun.
    if (done === 0 || R[Reg.Turn] === Turn.Unwinding || !canStopInPlace()) return;
    const words = `${this.label} frozen after ${done} operation${done === 1 ? "" : "s"}`;
    if (chooseValue({ label: this.label, options: ["", words], isRare: true }) === 0) return;
    const task = (this.frozen = state.task);
    note(Op.Frozen, 0);
    this.stop();
    markPlace(task);
    state.frozen.add(task);
    stopInPlace(null);
  }

  private stop(): void {
    watching.delete(state.task);
    if (this.isStopped) return;
    touch(this.id, Touch.Write);
    this.isStopped = true;
    if (this.waiter !== null) wake(this.waiter);
  }
}
