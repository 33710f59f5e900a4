/** What the runtime logs. */

/** Each takes up to three numbers. */
export const enum Event {
  /** Object, key, site. A variable is an object with the one key 0. */
  Read,
  Write,
  /** Object, unused, site: every property or element at once. */
  ReadAll,
  WriteAll,
  /** From, to: makes the next `Read` or `Write` cover that range of elements, at one cost. */
  Range,
  /** Object: what was released into it happens before what the task does next. */
  Acquire,
  /** Object: adds to what it holds. */
  Release,
  /** Object: replaces what it holds. */
  Overwrite,
  /** Object: the task's clock is replaced by what it holds. A firing timer does this. */
  Adopt,
  /** From task, to task. */
  Edge,
  /** Another task: an edge each way, as on an unbuffered channel. */
  Rendezvous,
  /** Channel, capacity: a value enters its buffer. */
  Put,
  /** Channel: a value leaves it. */
  Take,
  /** New task, trace of the start. */
  Spawn,
  /** Actor: it may be picked. Tasks are above zero, timers and lock hand-overs below. */
  Ready,
  Unready,
  /** New trace, trace of the callers, site. */
  Trace,
  /** When recording: an `Op`, its subject, and another task or a count. */
  Op,
  /** When recording: an `Op` that has to wait, and its subject. */
  Block,
  /** When recording: the task has nothing left to run. The `Op` that it waits in, its subject and its trace. */
  Idle,
  /** From narrated code: an object's number and a key, for the `Told` that follows. */
  Place,
  /** From narrated code: a `Told`, a site and the number of a value. */
  Told,
  // The rest are logged only for a proof or a story.
  /** A resource, a `Touch`, and for a counter, by how much. */
  Touch,
  /** An `Op` begins: its subject, and the top entry of the stack. */
  Begin,
  /** The task offered its turn, and there was nobody to take it. */
  Offer,
  ClockMoved,
  /** From now on the task may have two things under way at once. */
  Branched,
  /** A lock's actor: its waiters could have come in any order, so the oldest may as well get it. */
  Handover,
  /** A number for a loop with no state of its own, as a turn of it begins. Or 0, before the first. */
  Turn,
}

/** Whether it is a plain read or write. */
export function isAccess(event: Event): boolean {
  return (
    event === Event.Read ||
    event === Event.Write ||
    event === Event.ReadAll ||
    event === Event.WriteAll
  );
}

/** The first task, which runs `main` or the test. */
export const MAIN_TASK = 1;

/** The actor that moves the clock on while tasks can still run. */
export const CLOCK_ACTOR = -1;
