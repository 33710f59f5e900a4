import type { Operator } from "../operator";
import { capTasks } from "./cap-tasks";
import { checkBeforeTry } from "./check-before-try";
import { constantSize } from "./constant-size";
import { dropAwait } from "./drop-await";
import { dropCheck } from "./drop-check";
import { dropClose } from "./drop-close";
import { dropFinally } from "./drop-finally";
import { fewTries } from "./few-tries";
import { ifForWhile } from "./if-for-while";
import { moveCheck } from "./move-check";
import { narrowLock } from "./narrow-lock";
import { removeLock } from "./remove-lock";
import { shareLock } from "./share-lock";
import { signalForBroadcast } from "./signal-for-broadcast";
import { sleepForAwait } from "./sleep-for-await";
import { splitAtomic } from "./split-atomic";
import { swapStatements } from "./swap-statements";

/** Where two make the same mutant, the earlier one names it. */
export const OPERATORS: Operator[] = [
  dropAwait,
  sleepForAwait,
  removeLock,
  narrowLock,
  shareLock,
  splitAtomic,
  signalForBroadcast,
  ifForWhile,
  fewTries,
  constantSize,
  capTasks,
  dropFinally,
  dropClose,
  moveCheck,
  checkBeforeTry,
  dropCheck,
  swapStatements,
];
