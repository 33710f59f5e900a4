import type { Moment } from "../observe/race-detector";
import type { Finding } from "../report";

/** A finding, with what its story should be about. */
export interface FindingDraft extends Finding {
  focus: StoryFocus;
}

export interface StoryFocus {
  /** The tasks that it is about. */
  tasks: number[];
  /** Those among them that end up waiting. */
  stuck?: number[];
  /** The primitives that it is about. */
  subjects?: number[];
  /** The locks that the message numbers, from 1, since their names do not tell them apart. */
  numbered?: number[];
  /** Steps that are no operation, and so are not in the recording. The story ends with the last. */
  moments?: (Moment & { task: number; text: string; trace: number })[];
}
