import ts from "typescript";
import { imported, replaceStatement } from "../edits";
import type { Operator } from "../operator";
import { isNeededWait } from "./awaits";

/** A short sleep gets past a budget of time, and a long one past slow work. */
const DURATIONS = [100, 1000, 10];
/** Waits that start nothing, so that a sleep can take their whole place. */
const JOINS = /^(WaitGroup\.wait|Group\.wait|RecvChan\.recv)$/;

/** `await save()` becomes `save(); await sleep(100)`, and `await tasks.wait()` only the sleep. */
export const sleepForAwait: Operator = {
  name: "sleep-for-await",
  changes(node, meaning) {
    if (!isNeededWait(node, meaning) || !ts.isExpressionStatement(node.parent)) return [];
    const { expression, parent } = node;
    const api = meaning.api(expression);
    // Nobody sleeps in place of a lock, a send, a sleep, or what is over at once.
    if (api ? !JOINS.test(api) : !meaning.takesTime(expression)) return [];
    const started = api || ts.isIdentifier(expression) ? [] : [`${expression.getText()};`];
    const [sleep, imports] = imported(node, "go/time", "sleep");
    const forms = DURATIONS.map((ms) => [
      ...imports,
      replaceStatement(parent, ...started, `await ${sleep}(${ms});`),
    ]);
    return [{ about: [node], forms }];
  },
};
