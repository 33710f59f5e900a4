import { makeSuspendable } from "../suspendable/rewrite";
import { addFastPath } from "./fast-path";

/** Gives the QuickJS that the sandbox runs. */
export function rewrite(original: Uint8Array): Uint8Array {
  return makeSuspendable(addFastPath(original));
}
