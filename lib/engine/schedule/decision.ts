import type { Choice } from "../protocol/scenarios";

/**
 * A moment at which the run could go more than one way. Its options are numbered from 0. It is
 * either a pick of who runs next, or a choice among `select` cases, a lock's waiters or the values
 * that a test asks for.
 */
export interface Decision {
  /** Its number in the schedule. */
  index: number;
  /** How many options it has: at least two. */
  count: number;
  /** The option that the plain schedule takes. */
  usual: number;
  /**
   * Who each option runs: `running` if there is one, then the ready queue in order, then
   * `CLOCK_ACTOR` if timers may fire early. Empty for a choice.
   */
  actors: readonly number[];
  /** The running task if it can go on, or else 0. */
  running: number;
  /** The running task spins, has used up its slice or called `gosched`, so another should go. */
  yielding: boolean;
  /** Where the running task is. */
  site: number;
  /** For how many decisions the head of the ready queue has been passed over. */
  longestWait: number;
  /**
   * `place` stands for who ran last and at which site, and `visit` counts the earlier decisions at
   * that place. Unlike `index`, the pair usually still names this decision after others change.
   */
  place: number;
  visit: number;
  /** The value that a test asks for, if that is what it decides. The simplest option is 0. */
  choice: Choice | undefined;
}

/** Gives the option to take. It is asked about every decision of one schedule, in order. */
export type Policy = (decision: Decision) => number;

/** A decision that did not go the usual way. A schedule is a list of these. */
export interface Deviation extends Pick<Decision, "index" | "place" | "visit"> {
  option: number;
  actor?: number;
  /** It is of a value that a test asked for. */
  isValue: boolean;
}
