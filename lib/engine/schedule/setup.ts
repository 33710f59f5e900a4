import type { LogListener } from "../observe/observer";
import type { FuzzValue } from "../protocol";
import type { ForcedDraw, Mode } from "../token";
import type { Policy } from "./decision";
import type { Tool } from "./tool";

/** Hears of every pick and of every event, in order. It has the runtime log what steps touch. */
export interface Follower extends LogListener {
  picked(actor: number): void;
}

/** All that can differ between two runs of one loaded program. */
export interface Setup {
  mode: Mode;
  policy: Policy;
  /** Seeds `Math.random`. */
  randomSeed: number;
  forcedDraws?: ForcedDraw[];
  /** What the fuzzer gives the test. */
  input?: FuzzValue[];
  /** Records every operation, so that findings get whole stacks and a story. */
  recording?: boolean;
  /** It is being timed, so allocations are not counted. */
  timing?: boolean;
  /** It is not carried into a run that copies the setup. */
  follower?: Follower;
  tools?: Tool[];
}
