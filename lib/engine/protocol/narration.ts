/** What narrated code tells the host, so that a story can show values, calls and awaits. */

/** The first number of an `Event.Told`. Unless said otherwise, a site and a value follow it. */
export const enum Told {
  // An `Event.Place` comes before each of these five.
  Read,
  /** A read by a destructuring, whose site names the object alone. */
  Unpack,
  Write,
  /** A write whose value is not known, or a `delete`. */
  Change,
  /** A built-in method of an array, a `Map` or a `Set` has been called. */
  Method,
  FirstArgument,
  SecondArgument,
  Result,
  /** A result that the caller does not look at. */
  DroppedResult,
  /** What an atomic held when a swap failed. */
  Held,
  /** An async function is called, with this first argument. Calls are numbered from 1. */
  Call,
  /** The same, where the caller awaits it at once. */
  AwaitedCall,
  /** A function is handed over to be called later. It takes a number as a call does. */
  Callback,
  /** In place of a site, the number of the call that starts or goes on, with what it awaited. */
  Resume,
  /** The parts of what a `select` or an iterator gave. They follow `Resume`. */
  Case,
  Carried,
  Closed,
  // The running call stops, in one of these ways.
  Await,
  Leave,
  Return,
  Throw,
  /** A turn of a loop begins. */
  Turn,
  /** The same for a loop that carries nothing of its own from one turn to the next. */
  IdleTurn,
  // A test's checks tell these, each after an `Event.Place`.
  /** A comparison of this object begins. */
  Compared,
  /** A check goes through this object, or puts it in its message. */
  Inspected,
  /** The values that are compared differ at this place. */
  Differs,
  /** An operation fails with this error: the open one, or after `Resume`, the one that was awaited. */
  Rejected,
  /** In place of a site, the flight that a singleflight's `do` starts or joins. Then its key. */
  Flight,
  /** The same for a flight that ends, with its value or its error. */
  Landing,
  /** An errgroup cancels its context. In place of a site, its counter if `wait` does so, or else 0. */
  GroupCancels,
}

/** What an `Event.Place` has for a key, where it is not a property's. */
export const enum Whole {
  List = 0x7fff_fffe,
  Keyed,
}

/** Values are numbered from 1, as `Questions["value"]` describes them. */
export const NO_VALUE = 0;

/** Starts the description of an object that is only named: then come its number, a space and its class. */
export const OBJECT_MARK = "#";
