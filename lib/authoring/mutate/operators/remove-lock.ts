import { sectionFrom } from "../critical-section";
import { remove } from "../edits";
import type { Operator } from "../operator";

/** A lock or a semaphore is neither taken nor given back. */
export const removeLock: Operator = {
  name: "remove-lock",
  changes(node, meaning) {
    const section = sectionFrom(node, meaning);
    return section ? [{ about: [node], forms: [[node, ...section.unlocks].map(remove)] }] : [];
  },
};
