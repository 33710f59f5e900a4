import { swap } from "../edits";
import type { Operator } from "../operator";
import { following, isGuard, isJump, waits } from "../syntax";
import { isCheck } from "./checks";

/** A check changes places with the wait before or after it. */
export const moveCheck: Operator = {
  name: "move-check",
  changes(node, meaning) {
    const [next] = following(node);
    if (!next || isJump(next) || meaning.dependsOn(next, node)) return [];
    const crosses = [
      [node, next],
      [next, node],
    ].some(([check, wait]) => waits(wait) && !isGuard(wait) && isCheck(check, meaning));
    return crosses ? [{ about: [node, next], forms: [swap(node, next)] }] : [];
  },
};
