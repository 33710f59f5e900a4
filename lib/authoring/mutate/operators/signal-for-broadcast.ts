import ts from "typescript";
import { replace } from "../edits";
import type { Operator } from "../operator";

/** One waiter is woken in place of all. */
export const signalForBroadcast: Operator = {
  name: "signal-for-broadcast",
  changes(node, meaning) {
    if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return [];
    if (meaning.api(node) !== "Cond.broadcast") return [];
    return [{ about: [node], forms: [[replace(node.expression.name, "signal")]] }];
  },
};
