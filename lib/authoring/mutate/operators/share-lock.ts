import ts from "typescript";
import { sectionFrom } from "../critical-section";
import { replace } from "../edits";
import type { Operator } from "../operator";
import { callOf } from "../syntax";

/** A writer takes only the read lock. */
export const shareLock: Operator = {
  name: "share-lock",
  changes(node, meaning) {
    const section = sectionFrom(node, meaning);
    if (section?.kind !== "RWMutex.lock") return [];
    const edits = [node, ...section.unlocks].flatMap((each) => {
      const { expression } = callOf(each)!;
      if (!ts.isPropertyAccessExpression(expression)) return [];
      return replace(expression.name, each === node ? "rLock" : "rUnlock");
    });
    return [{ about: [node], forms: [edits] }];
  },
};
