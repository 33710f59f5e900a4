import { Op } from "../../protocol";
import { fulfilledCell } from "../kernel/cell";
import { fatal } from "../kernel/findings";
import { begin, BLOCKING, block, wake } from "../kernel/operation";
import { publish } from "../kernel/promise";
import type { Subject } from "../kernel/types";
import { claimHere, holderOf, LockCore } from "./lock-core";

function subjectOf(core: LockCore): Subject {
  return { id: core.syncId, holders: () => (core.holder ? [holderOf(core.holder)] : []) };
}

export class Mutex {
  readonly #core = new LockCore(wake);
  #subject: Subject | undefined;

  lock(): Promise<void> {
    const core = this.#core;
    begin(Op.Lock, core.syncId, BLOCKING);
    const claim = claimHere();
    if (core.tryAcquire(claim)) return publish(fulfilledCell(undefined));
    const cell = block(Op.Lock, (this.#subject ??= subjectOf(core)));
    core.enqueue(claim, cell);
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
