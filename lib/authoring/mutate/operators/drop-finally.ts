import ts from "typescript";
import { type Edit, freshName, insert, insertBefore } from "../edits";
import type { Meaning } from "../meaning";
import type { Operator } from "../operator";
import { executed, isJump, isUsing } from "../syntax";

/** Clearing up is done only when all goes well, or a `using` becomes a `const`. */
export const dropFinally: Operator = {
  name: "drop-finally",
  changes(node, meaning) {
    if (isUsing(node)) {
      const end = node.declarationList.declarations[0].getStart();
      return [{ about: [node], forms: [[{ start: node.getStart(), end, text: "const " }]] }];
    }
    if (!ts.isTryStatement(node) || !node.finallyBlock?.statements.length) return [];
    if (!ts.isBlock(node.parent) || !canFail(node, meaning)) return [];
    const { finallyBlock } = node;
    return [{ about: [finallyBlock.statements[0]], forms: [onlyOnSuccess(node, finallyBlock)] }];
  },
};

function canFail({ tryBlock, catchClause }: ts.TryStatement, meaning: Meaning): boolean {
  if (!catchClause) return meaning.mayThrow(tryBlock);
  return executed(catchClause).some(isJump) || meaning.mayThrow(catchClause);
}

function onlyOnSuccess(node: ts.TryStatement, cleanup: ts.Block): Edit[] {
  const { tryBlock, catchClause } = node;
  const keyword = { start: (catchClause ?? tryBlock).end, end: cleanup.pos, text: "" };
  if (!executed(tryBlock).some((each) => isJump(each) && !ts.isThrowStatement(each))) {
    return catchClause
      ? [keyword]
      : [{ start: node.getStart(), end: tryBlock.getStart(), text: "" }, keyword];
  }
  // A student would clear up before each `return`, and forget only the errors.
  const failed = freshName(node, "failed");
  return [
    insertBefore(node, `let ${failed} = false;`),
    catchClause
      ? insert(catchClause.block.getStart() + 1, ` ${failed} = true;`)
      : insert(tryBlock.end, ` catch (error) { ${failed} = true; throw error; }`),
    insert(cleanup.getStart(), `{ if (!${failed}) `),
    insert(cleanup.end, " }"),
  ];
}
