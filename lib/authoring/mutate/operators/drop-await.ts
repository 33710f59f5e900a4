import type { Operator } from "../operator";
import { isNeededWait } from "./awaits";

/** `await save()` becomes `save()`. */
export const dropAwait: Operator = {
  name: "drop-await",
  changes(node, meaning) {
    if (!isNeededWait(node, meaning)) return [];
    const edit = { start: node.getStart(), end: node.expression.getStart(), text: "" };
    return [{ about: [node], forms: [[edit]] }];
  },
};
