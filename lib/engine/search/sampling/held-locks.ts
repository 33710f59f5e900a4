import { Op } from "../../protocol";
import type { Operation } from "./history";

export interface HeldLock {
  subject: number;
  isShared: boolean;
}

/** For each operation, the locks that its task holds as it begins. */
export function heldLocks(operations: readonly Operation[]): (readonly HeldLock[])[] {
  const byTask: (readonly HeldLock[])[] = [];
  return operations.map(({ task, op, subject }) => {
    const held = (byTask[task] ??= []);
    if (op === Op.Lock || op === Op.RLock)
      byTask[task] = [...held, { subject, isShared: op === Op.RLock }];
    else if (op === Op.Unlock || op === Op.RUnlock) {
      const at = held.findLastIndex((lock) => lock.subject === subject);
      if (at >= 0) byTask[task] = held.toSpliced(at, 1);
    }
    return held;
  });
}

/** Whether two tasks could not hold these at once. */
export function exclude(ours: readonly HeldLock[], theirs: readonly HeldLock[]): boolean {
  return ours.some((a) =>
    theirs.some((b) => a.subject === b.subject && !(a.isShared && b.isShared)),
  );
}
