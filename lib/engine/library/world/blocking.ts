import { Once } from "go/sync";

/**
 * Runs `body` as a primitive that must be awaited, so that a caller who forgets is told at that
 * line. Call it in the `return` of a plain function. A `Once` that is not shared orders nothing.
 */
export function blocking(body: () => Promise<void>): Promise<void> {
  return new Once().do(body);
}
