/** What lets the library's globals take part in scheduling and in race detection. */
import { Entry, Event, Op, Reg, Touch } from "../protocol";
import { accessRange } from "./hooks/access";
import { acquire, newId, R, release } from "./kernel/bridge";
import { touch } from "./kernel/footprint";
import { begin } from "./kernel/operation";

/** The bare parts of a primitive: steps that other tasks can observe, and happens-before. */
export class SyncPoint {
  readonly #id = newId();

  look(): void {
    begin(Op.Peek, this.#id);
  }

  change(): void {
    begin(Op.Update, this.#id);
  }

  share(): void {
    begin(Op.Add, this.#id);
    touch(this.#id, Touch.Share);
  }

  acquire(): void {
    acquire(this.#id);
  }

  release(): void {
    release(this.#id);
  }
}

export function taskId(): number {
  return R[Reg.Task];
}

export function reportAccess(target: object, writes: boolean, length = 1): void {
  if (!R[Reg.Shared]) return;
  const callerSite = R[R[Reg.Top] - 1] >> Entry.Shift;
  accessRange(writes ? Event.Write : Event.Read, target, [0, length], callerSite);
}
