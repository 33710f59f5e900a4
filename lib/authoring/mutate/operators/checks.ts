import ts from "typescript";
import type { Meaning } from "../meaning";
import { isGuard, waits } from "../syntax";

/** A guard whose answer another task can change. */
export function isCheck(node: ts.Node, meaning: Meaning): node is ts.IfStatement {
  if (!isGuard(node) || waits(node.expression)) return false;
  return meaning.synchronises(node.expression) || meaning.sharedReads(node.expression).length > 0;
}
