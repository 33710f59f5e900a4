import ts from "typescript";
import { isLocked, RELEASES, TAKES } from "../critical-section";
import { swap } from "../edits";
import type { Meaning } from "../meaning";
import type { Operator } from "../operator";
import { callOf, descendants, following, isGuard, isJump, waits } from "../syntax";

/** Calls that neither wait nor publish anything, so that they can be made a little sooner or later. */
const HOUSEKEEPING = /^(cancel|stop|(Timer|Ticker)\.stop|Cond\.(signal|broadcast))$/;

/** Two neighbours change places, where another task or an error could tell. */
export const swapStatements: Operator = {
  name: "swap-statements",
  changes(node, meaning) {
    const [next] = following(node);
    if (!next || ![node, next].every((each) => isMovable(each, meaning))) return [];
    if (meaning.dependsOn(next, node) || !orderMatters(node, next, meaning)) return [];
    return [{ about: [node, next], forms: [swap(node, next)] }];
  },
};

/** Guards and the ends of critical sections have operators of their own. */
function isMovable(node: ts.Node, meaning: Meaning): boolean {
  if (isJump(node) || isGuard(node) || !ts.isBlock(node.parent)) return false;
  const api = meaning.api(callOf(node));
  if (TAKES.test(api) || RELEASES.test(api)) return false;
  return !ts.isTryStatement(node) || !node.finallyBlock;
}

function orderMatters(a: ts.Node, b: ts.Node, meaning: Meaning): boolean {
  const eitherWay = (test: (x: ts.Node, y: ts.Node) => boolean): boolean =>
    test(a, b) || test(b, a);
  const writes = (node: ts.Node): boolean => meaning.sharedWrites(node).length > 0;
  const isHousekeeping = (node: ts.Node): boolean => HOUSEKEEPING.test(meaning.api(callOf(node)));
  const tells = (node: ts.Node): boolean => meaning.synchronises(node) && !isHousekeeping(node);
  const acts = (node: ts.Node): boolean =>
    waits(node) || tells(node) || writes(node) || meaning.callsOut(node);

  // A cancel still matters to the wait that it cuts short, or that it ends.
  if (eitherWay((x, y) => meaning.api(callOf(x)) === "cancel" && waits(y))) return true;
  if (!acts(a) || !acts(b)) return false;
  const onlyStarts = (node: ts.Node): boolean =>
    meaning.spawns(node) && (!waits(node) || meaning.api(callOf(node)) === "Group.go");
  if (onlyStarts(a) && onlyStarts(b)) {
    // A task that waits for a group must not start before the group's tasks do.
    return meaning.calls(a, /^(WaitGroup|Group)\.go$/) && meaning.calls(b, /^go$/);
  }
  if (eitherWay((x, y) => onlyStarts(x) && isUnknownTo(x, y, meaning))) return false;
  if (eitherWay((x, y) => meaning.mayThrow(x) && (tells(y) || (waits(x) && writes(y)))))
    return true;
  if (isLocked(a, meaning)) return eitherWay((x) => meaning.calls(x, /^Cond\.wait$/));
  return eitherWay((x) => waits(x) || tells(x));
}

/** Whether a statement only writes what the task that `start` starts has no way to name. */
function isUnknownTo(start: ts.Node, other: ts.Node, meaning: Meaning): boolean {
  if (waits(other) || meaning.synchronises(other) || meaning.callsOut(other)) return false;
  const [task] = callOf(start)?.arguments ?? [];
  if (!task || !ts.isArrowFunction(task)) return false;
  const parts = descendants(task.body);
  if (parts.some((each) => meaning.bodyOf(each))) return false;
  const named = new Set(parts.filter(ts.isMemberName).map(({ text }) => text));
  return !descendants(other).some((each) => ts.isMemberName(each) && named.has(each.text));
}
