/** Tells from the names in a program whether it may have state that the runtime does not follow. */
import type { AnyNode } from "acorn";
import { isLibraryPath, LIBRARY_FOLDER } from "../protocol/standard-modules";
import type { ModuleGraph } from "./module-graph";
import { staticName, walk } from "./syntax";

/** These have no state, or say when they use it. */
const FOLLOWED_LIBRARIES = ["assert/", "require/", "scenario/"].map(
  (folder) => LIBRARY_FOLDER + folder,
);

/** A program matches a row if it has a word for each of its patterns. */
const UNFOLLOWED: RegExp[][] = [
  [/^(Proxy|Reflect|globalThis|ArrayBuffer|DataView|WeakRef|(Async)?DisposableStack)$/],
  [/^\.(hasOwnProperty|propertyIsEnumerable|isPrototypeOf)$/],
  // A field that is read through `super`. It is nearly always a method, so only on a plain object.
  [/^super$/, /^\.?__proto__$/],
  [/^\.(apply|definePropert.*|getOwnProperty.*|setPrototypeOf|freeze|seal|preventExtensions)$/],
  [/^\w+\d+(Clamped)?Array$/, /^\.(buffer|subarray)$/],
  [/^Date$/, /^\.set(UTC)?(Time|Date|Month|FullYear|Hours|Minutes|Seconds|Milliseconds)$/],
  // A regular expression with one of these flags goes on from its last match.
  [/^(RegExp|\/.*g.*)$/, /^\.(exec|test|lastIndex)$/],
  [/^\/.*y/],
  // The ways to move an iterator on that are not reported.
  [
    /^(\*|\.(values|keys|entries|iterator|matchAll))$/,
    /^\.(take|drop|toArray|return|throw|next\..*)$/,
  ],
];

/** Names, properties as `.name`, a regular expression's flags as `/flags`, and a generator as `*`. */
function wordsOf(node: AnyNode): string[] {
  if (node.type === "Identifier") return [node.name];
  if (node.type === "Super") return ["super"];
  if (node.type === "Literal") return node.regex ? [`/${node.regex.flags}`] : [];
  if ("generator" in node) return node.generator ? ["*"] : [];
  if (node.type !== "MemberExpression") return [];
  const name = `.${staticName(node.property, node.computed)}`;
  const isOfNext = node.object.type === "MemberExpression" && wordsOf(node.object)[0] === ".next";
  return isOfNext && /^\.(bind|call)$/.test(name) ? [`.next${name}`] : [name];
}

/** It errs towards yes. */
export function hidesSharing({ modules }: ModuleGraph): boolean {
  const words = new Set<string>();
  for (const { path, ast } of modules.values()) {
    if (!isLibraryPath(path)) walk(ast, (node) => wordsOf(node).forEach((word) => words.add(word)));
    else if (!FOLLOWED_LIBRARIES.some((folder) => path.startsWith(folder))) return true;
  }
  const all = [...words];
  return UNFOLLOWED.some((row) => row.every((pattern) => all.some((word) => pattern.test(word))));
}
