/**
 * QuickJS detaches a block's captured variables only when the block ends or is left by `break`.
 * After a `continue` in a `for (let …)` or an exception, the next turn would reuse them, and old
 * closures would see new values. So both are turned into a `break`.
 */
import type { AnyNode, ContinueStatement } from "acorn";
import type { Context } from "./context";

/** Wraps code that may throw, and that is inside the scope being written. */
export type Guard = (code: string) => string;

/** Writes a scope. `write` gets a guard if an exception could leave it and be caught in a loop. */
export function sealed(
  cx: Context,
  scope: AnyNode,
  write: (guard: Guard | null) => string,
): string {
  if (!cx.owner.catchesInLoop || !cx.bindings.capturing.has(scope)) return write(null);
  const number = cx.owner.sealedScopes++;
  const [error, thrown, done, failed] = ["e", "thrown", "done", "failed"].map((name) =>
    cx.name(name + number),
  );
  const code = write((part) => `try{${part}}catch(${error}){${thrown}=${error};break ${failed}}`);
  return `{let ${thrown};${done}:{${failed}:{${code};break ${done}}throw ${thrown}}}`;
}

/** Writes a loop's body as a block that `continue` can break out of. */
export function continuable(cx: Context, labels: string, write: () => string): string {
  const { loops } = cx.owner;
  const turn = cx.name(`turn${loops.length}`);
  loops.push({ labels: labels.split(":"), turn });
  const body = write();
  loops.pop();
  return `${turn}:{${body}}`;
}

export function continuing(cx: Context, { label }: ContinueStatement): string {
  const loop = cx.owner.loops.findLast(({ labels }) => !label || labels.includes(label.name));
  return `break ${loop?.turn};`;
}
