import type { AnyNode } from "acorn";
import type { Context } from "./context";
import { debugScope } from "./probes/debugging";

/** What a scope starts with. It has to be written before the code that is in the scope. */
export function openScope(cx: Context, node: AnyNode): string {
  const identities = cx.bindings.identities.get(node);
  // This stands before a `switch`, where its variables cannot be seen.
  const debugging = node.type === "SwitchStatement" ? "" : debugScope(cx, node);
  return (identities ? `let ${identities.join(",")};` : "") + debugging;
}
