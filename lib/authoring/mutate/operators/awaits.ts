import ts from "typescript";
import type { Meaning } from "../meaning";
import { ancestorsInFunction, calleeName, descendants, following, isUsing } from "../syntax";

/** Whether this is an `await` that is there only to wait, and without which something changes. */
export function isNeededWait(node: ts.Node, meaning: Meaning): node is ts.AwaitExpression {
  if (!ts.isAwaitExpression(node) || !meaning.isPromise(node.expression)) return false;
  if (ts.isReturnStatement(node.parent))
    return ancestorsInFunction(node).some((up) => outlasts(up, node));
  if (!ts.isExpressionStatement(node.parent) || endsUnwatchedTask(node.parent, meaning))
    return false;
  // Without a limit, a group starts its task at once.
  if (meaning.api(node.expression) !== "Group.go") return true;
  return descendants(node.getSourceFile()).some(
    (each) => ts.isCallExpression(each) && calleeName(each) === "setLimit",
  );
}

/** Whether `outer` has something left to do once `node` has settled. */
function outlasts(outer: ts.Node, node: ts.Node): boolean {
  if (ts.isBlock(outer) && outer.statements.some((each) => isUsing(each) && each.pos < node.pos))
    return true;
  if (!ts.isTryStatement(outer)) return false;
  return node.end <= outer.tryBlock.end || node.end <= (outer.finallyBlock?.pos ?? 0);
}

/** Nothing can tell when a task from `go` ends. */
function endsUnwatchedTask(statement: ts.Node, meaning: Meaning): boolean {
  const task = statement.parent.parent;
  return (
    following(statement).length === 0 &&
    !!task &&
    ts.isFunctionLike(task) &&
    meaning.api(task.parent) === "go"
  );
}
