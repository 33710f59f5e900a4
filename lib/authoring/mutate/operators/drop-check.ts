import ts from "typescript";
import { remove, replace } from "../edits";
import type { Operator } from "../operator";
import { calleeName, executed, isGuard } from "../syntax";

/** Work goes on after a cancellation, or an entry is deleted without looking whose it is. */
export const dropCheck: Operator = {
  name: "drop-check",
  changes(node, meaning) {
    if (!ts.isIfStatement(node) || node.elseStatement) return [];
    const { expression, thenStatement } = node;
    const calls = (part: ts.Node, names: RegExp): boolean =>
      executed(part).some((each) => ts.isCallExpression(each) && names.test(calleeName(each)));
    if (calls(expression, /^(get|load)$/) && calls(thenStatement, /^delete$/))
      return [{ about: [node], forms: [[replace(node, thenStatement.getText())]] }];
    const isCancelled = meaning.calls(expression, /^Context\.err$/) && isGuard(node);
    return isCancelled ? [{ about: [node], forms: [[remove(node)]] }] : [];
  },
};
