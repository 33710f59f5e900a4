import ts from "typescript";
import { freshName, imported, insert, insertBefore } from "../edits";
import type { Meaning } from "../meaning";
import type { Operator } from "../operator";
import { ancestorsInFunction, calleeName, descendants, waits } from "../syntax";

const CAP = 10;
const LIMITS = /^(Semaphore\.acquire|Group\.setLimit)$/;

/** Where there is a task for each item, only ten run at a time. */
export const capTasks: Operator = {
  name: "cap-tasks",
  changes(node, meaning) {
    if (!ts.isCallExpression(node)) return [];
    const [body] = node.arguments;
    const start = startOfFanOut(node, meaning);
    if (!body || !start || !ts.isBlock(start.parent)) return [];
    if (descendants(node.getSourceFile()).some((each) => LIMITS.test(meaning.api(each)))) return [];
    if (!ts.isArrowFunction(body)) return [];

    const [semaphore, imports] = imported(node, "go/sync", "Semaphore");
    const slots = freshName(node, "slots");
    const isAsync = body.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.AsyncKeyword);
    const edits = [
      ...imports,
      insertBefore(start, `const ${slots} = new ${semaphore}(${CAP});`),
      insert(body.body.getStart(), `${slots}.acquire().then(${isAsync ? "async " : ""}() => `),
      insert(body.body.end, `).finally(() => ${slots}.release())`),
    ];
    return [{ about: [node], forms: [edits] }];
  },
};

/** The statement that starts all the tasks, if this call is what starts each. */
function startOfFanOut(call: ts.CallExpression, meaning: Meaning): ts.Node | undefined {
  const above = ancestorsInFunction(call);
  const { parent } = call;
  if (calleeName(call) === "map" && ts.isCallExpression(parent)) {
    const isJoined = /^Promise\.all(Settled)?$/.test(parent.expression.getText());
    return isJoined ? above.find(ts.isStatement) : undefined;
  }
  if (!meaning.isSpawn(call)) return undefined;
  const loop = above.find(ts.isForOfStatement);
  const isPaced = loop && meaning.api(call) !== "Group.go" && waits(loop);
  return loop && !isPaced && !ts.isArrayLiteralExpression(loop.expression) ? loop : undefined;
}
