import ts from "typescript";
import { isLocked } from "../critical-section";
import { freshName, replace } from "../edits";
import type { Operator } from "../operator";
import { receiverOf } from "../syntax";

/** One atomic step becomes a load and a store, with room for another task between them. */
export const splitAtomic: Operator = {
  name: "split-atomic",
  changes(node, meaning) {
    if (!ts.isCallExpression(node)) return [];
    const api = meaning.api(node);
    if (!/^(Atomic|SyncMap)\./.test(api) || isLocked(node, meaning)) return [];
    const changes = Object.entries(splits(api, node));
    return changes.map(([how, text]) => ({ about: [node], how, forms: [[replace(node, text)]] }));
  },
};

/** The code that can take the call's place, by how it differs from the other ways. */
function splits(api: string, call: ts.CallExpression): Record<string, string> {
  const it = receiverOf(call);
  const [a, b, c] = call.arguments.map((each) => each.getText());
  const isUsed = !ts.isExpressionStatement(call.parent);
  const old = freshName(call, "old");
  const between = (load: string, write: string, result = old): Record<string, string> => ({
    "": `((${old}) => (${write}, ${result}))(${load})`,
  });
  switch (api) {
    case "Atomic.add": {
      const store = `${it}.store(${it}.load() + (${a}))`;
      if (!isUsed) return { "": store };
      return {
        ...between(`${it}.load() + (${a})`, `${it}.store(${old})`),
        "read again": `(${call.getText()}, ${it}.load())`,
      };
    }
    case "Atomic.swap":
      return isUsed ? between(`${it}.load()`, `${it}.store(${a})`) : {};
    case "Atomic.compareAndSwap":
      return { "": `(${it}.load() === (${a}) && (${it}.store(${b}), true))` };
    case "SyncMap.loadOrStore": {
      if (!isUsed) return { "": `${it}.load(${a})[1] || ${it}.store(${a}, ${b})` };
      const made = freshName(call, "made");
      const stored = `(${it}.store(${a}, ${made}), [${made}, false] as const)`;
      const value = `${made} = ${b}${ts.isStringLiteral(call.arguments[1]) ? " as const" : ""}`;
      return { "": `((${old}, ${value}) => (${old}[1] ? ${old} : ${stored}))(${it}.load(${a}))` };
    }
    case "SyncMap.swap":
      return isUsed ? between(`${it}.load(${a})`, `${it}.store(${a}, ${b})`) : {};
    case "SyncMap.loadAndDelete":
      return isUsed ? between(`${it}.load(${a})`, `${it}.delete(${a})`) : {};
    case "SyncMap.compareAndSwap":
      return { "": `(${it}.load(${a})[0] === (${b}) && (${it}.store(${a}, ${c}), true))` };
    case "SyncMap.compareAndDelete":
      return { "": `(${it}.load(${a})[0] === (${b}) && (${it}.delete(${a}), true))` };
    default:
      return {};
  }
}
