import ts from "typescript";
import { type Edit, freshName, insertAfter } from "../edits";
import type { Operator } from "../operator";
import { executed } from "../syntax";

const TRIES = [2, 3];
const CAN_LOSE = /\.(compareAnd\w+|loadOrStore|try(R?Lock|Acquire))$/;

/** A loop that tries until it wins gives up after losing a few times. */
export const fewTries: Operator = {
  name: "few-tries",
  changes(node, meaning) {
    const isEndless = ts.isWhileStatement(node)
      ? node.expression.kind === ts.SyntaxKind.TrueKeyword
      : ts.isForStatement(node) && !node.initializer && !node.condition && !node.incrementor;
    if (!isEndless || !ts.isBlock(node.parent) || !meaning.calls(node, CAN_LOSE)) return [];
    const { statement } = node as ts.IterationStatement;
    const n = freshName(node, "tries");
    const head = (tries: number): Edit => ({
      start: node.getStart(),
      end: statement.pos,
      text: `for (let ${n} = 0; ${n} < ${tries}; ${n}++)`,
    });
    const refusal = executed(statement)
      .filter(ts.isReturnStatement)
      .find(({ expression }) => /^(false|null|undefined)?$/.test(expression?.getText() ?? ""));
    const giveUp = refusal?.getText() ?? 'throw new Error("too busy");';
    return [
      { about: [node], forms: TRIES.map((tries) => [head(tries), insertAfter(node, giveUp)]) },
    ];
  },
};
