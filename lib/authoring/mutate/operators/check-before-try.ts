import ts from "typescript";
import { insertBefore } from "../edits";
import type { Operator } from "../operator";
import { executed, following, waits } from "../syntax";
import { isCheck } from "./checks";

/** A check is also made between taking something and the `try` that gives it back. */
export const checkBeforeTry: Operator = {
  name: "check-before-try",
  changes(node, meaning) {
    const [next] = following(node);
    if (!next || !ts.isTryStatement(next) || !next.finallyBlock || !waits(node)) return [];
    const check = executed(next.tryBlock).find((each) => isCheck(each, meaning));
    return check ? [{ about: [check], forms: [[insertBefore(next, check.getText())]] }] : [];
  },
};
