import ts from "typescript";
import { type CriticalSection, sectionFrom } from "../critical-section";
import { insertAfter, insertBefore, remove } from "../edits";
import type { Meaning } from "../meaning";
import type { Change, Operator } from "../operator";
import { executed, isGuard, isJump, waits } from "../syntax";

/** A lock is taken a statement late, given back a statement early, or let go half-way. */
export const narrowLock: Operator = {
  name: "narrow-lock",
  changes(node, meaning) {
    const section = sectionFrom(node, meaning);
    // With one statement, this would be the lock removed.
    if (!section || section.body.length < 2) return [];
    return [late, early, split].flatMap((narrow) => narrow(section, meaning));
  },
};

function needsLock(node: ts.Node, meaning: Meaning): boolean {
  return waits(node) || meaning.callsOut(node) || meaning.sharedReads(node).length > 0;
}

function late({ lock, unlocks, body: [first] }: CriticalSection, meaning: Meaning): Change[] {
  if (!needsLock(first, meaning) || executed(first).some((each) => unlocks.includes(each)))
    return [];
  const edits = [insertBefore(lock, first.getText()), remove(first)];
  return [{ about: [first], how: "before the lock", forms: [edits] }];
}

function early({ body, end, unlocks }: CriticalSection, meaning: Meaning): Change[] {
  const last = body.at(-1)!;
  if (!needsLock(last, meaning) || executed(last).some((each) => unlocks.includes(each))) return [];
  // What has no need of the lock: waking a waiter, starting a task or closing a channel.
  if (ts.isExpressionStatement(last) && meaning.synchronises(last) && !waits(last)) return [];
  const edits = [remove(last), insertAfter(end!, last.getText())];
  return [{ about: [last], how: "after the unlock", forms: [edits] }];
}

/** Only between looking at shared state and acting on what was seen. */
function split({ kind, lock, unlocks, body }: CriticalSection, meaning: Meaning): Change[] {
  if (kind.startsWith("Semaphore")) return [];
  return body.slice(1).flatMap((next, index) => {
    const previous = body[index];
    const seen = body.slice(0, index + 1).flatMap((each) => meaning.sharedReads(each));
    const isAct = waits(next) || meaning.sharedWrites(next).some((each) => seen.includes(each));
    const isLook =
      isGuard(previous) ||
      ts.isWhileStatement(previous) ||
      waits(previous) ||
      meaning.dependsOn(next, previous);
    if (!isAct || !isLook || isJump(next) || seen.length === 0) return [];
    const edit = insertBefore(next, unlocks.at(-1)!.getText(), lock.getText());
    return [{ about: [next], how: "after a gap", forms: [[edit]] }];
  });
}
