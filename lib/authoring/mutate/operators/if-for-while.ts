import ts from "typescript";
import { replace } from "../edits";
import type { Operator } from "../operator";
import { waits } from "../syntax";

/** A condition is not looked at again after a wait. */
export const ifForWhile: Operator = {
  name: "if-for-while",
  changes(node, meaning) {
    if (!ts.isWhileStatement(node) || node.expression.kind === ts.SyntaxKind.TrueKeyword) return [];
    if (!waits(node) && !meaning.synchronises(node)) return [];
    return [{ about: [node], forms: [[replace(node.getFirstToken()!, "if")]] }];
  },
};
