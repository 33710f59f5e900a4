/** What the runtime tells a proof about each step: which shared things it touches, and how. */
import { Op } from "./operations";

/** A resource is a primitive's identity, or one of these. */
export const enum Resource {
  /** Every step reads it, so one that writes it depends on all others. */
  World = -1,
  Output = -2,
  /** All plain variables and fields, when they are steps and not races. */
  Memory = -3,
  /** The numbers that `setTimeout` hands out, and which of them are pending. */
  Timeouts = -4,
  /** The cleanups of all tests. */
  Cleanups = -5,
  /** Whether there has been a second task, which gives a rejection time to be handled. */
  SecondTask = -6,
  /** Less a task's number: the order of its microtasks. */
  Microtasks = -8,
}

/** `search/proof/footprint.ts` says which of these depend on which. */
export const enum Touch {
  Read,
  Write,
  /** A write that leaves the value as it was. It still orders what comes after it. */
  Rewrite,
  /** A sequential task joins a channel's senders, or a lock's waiters. */
  Send,
  /** It joins the channel's receivers, or gives back its own lock. */
  Receive,
  Close,
  /** A reader takes or gives back a lock. */
  Share,
  /** A counter goes up or down, or a sequential task waits for its zero. */
  Add,
  Done,
  Wait,
  /** It goes up while the task itself keeps it above zero. */
  CoveredAdd,
  // No turn is offered around the rest, so two tasks that do them in no fixed order end a proof.
  /** An iterator moves on, or an object gains a key. */
  Advance,
  /** Memory is printed, which never races. */
  Inspect,
}

/** A footprint has room for this many. */
export const TOUCH_KINDS = 16;

/** How an operation touches its subject, unless its primitive says so itself (`null`). */
export function touchOf(op: Op): Touch | null {
  switch (op) {
    case Op.Load:
    case Op.Peek:
      return Touch.Read;
    case Op.CompareAndSwap:
    case Op.Swap:
    case Op.TryLock:
    case Op.Lock:
    case Op.Unlock:
    case Op.RLock:
    case Op.RUnlock:
    case Op.Send:
    case Op.Recv:
    case Op.Close:
    case Op.Cancel:
    case Op.Select:
    case Op.Add:
    case Op.Done:
    case Op.Wait:
    case Op.Resolve:
    case Op.Print:
    case Op.Go:
    case Op.Sleep:
    case Op.Gosched:
      return null;
    default:
      return Touch.Write;
  }
}
