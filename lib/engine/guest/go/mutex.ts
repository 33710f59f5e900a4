import { Op } from "../../protocol";
import { fulfilledCell } from "../kernel/cell";
import { fatal } from "../kernel/findings";
import { begin, beginBlocking, block, wake } from "../kernel/operation";
import { publish } from "../kernel/promise";
import { claimHere, holderOf, LockCore } from "./lock-core";

export class Mutex {
  readonly #core = new LockCore();

  lock(): Promise<void> {
    const core = this.#core;
    beginBlocking(Op.Lock, core.syncId);
    const claim = claimHere();
    if (core.tryAcquire(claim)) return publish(fulfilledCell(undefined));
    const cell = block(Op.Lock, {
      id: core.syncId,
      holders: () => (core.holder ? [holderOf(core.holder)] : []),
    });
    core.enqueue(claim, () => wake(cell));
    return publish(cell);
  }

  tryLock(): boolean {
    begin(Op.TryLock, this.#core.syncId);
    return this.#core.tryAcquire(claimHere());
  }

  unlock(): void {
    const core = this.#core;
    begin(Op.Unlock, core.syncId);
    if (core.holder === null) fatal("sync: unlock of unlocked mutex");
    core.release();
  }
}
