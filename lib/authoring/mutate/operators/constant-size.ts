import ts from "typescript";
import { replace } from "../edits";
import type { Meaning } from "../meaning";
import type { Operator } from "../operator";
import { waits } from "../syntax";

/** A size that is roomy, and those that a lone test is likely to use. */
const SIZES = [10, 2, 3, 4];
const SIZED = /^(chan|new Semaphore|Group\.setLimit|WaitGroup\.add)$/;
const ORDERINGS = ["<", "<=", ">", ">="];

/** A capacity, a limit or a count of tasks no longer follows the input. */
export const constantSize: Operator = {
  name: "constant-size",
  changes(node, meaning) {
    const size = sizeIn(node, meaning);
    if (!size || meaning.isConstant(size)) return [];
    // A buffer that is merely smaller is seldom a mistake that a roomy one is not.
    const sizes = meaning.api(node) === "chan" ? SIZES.slice(0, 1) : SIZES;
    return [{ about: [node], forms: sizes.map((n) => [replace(size, `${n}`)]) }];
  },
};

function sizeIn(node: ts.Node, meaning: Meaning): ts.Expression | undefined {
  if (SIZED.test(meaning.api(node))) return (node as ts.CallExpression).arguments?.[0];
  if (!ts.isBinaryExpression(node) || !ORDERINGS.includes(node.operatorToken.getText()))
    return undefined;
  const { left, right, parent } = node;
  if (ts.isForStatement(parent)) {
    return meaning.spawns(parent.statement) || meaning.synchronises(parent.statement)
      ? right
      : undefined;
  }
  const user = ts.findAncestor(node, ts.isFunctionLike) as ts.FunctionLikeDeclaration | undefined;
  const isCount = ts.isPropertyAccessExpression(left) && /^(length|size)$/.test(left.name.text);
  return isCount && user?.body && waits(user.body) && meaning.isGivenNumber(right)
    ? right
    : undefined;
}
