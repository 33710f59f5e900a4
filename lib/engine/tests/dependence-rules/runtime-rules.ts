// Finds the rules of dependence in the runtime's source, and bundles a runtime that can do without
// any one of them.
import { readFile } from "node:fs/promises";
import { join, relative, sep } from "node:path";
import { build, type Plugin } from "esbuild";
import ts from "typescript";
import { packageRoot } from "../../../runner/node/paths";
import { Op, touchOf } from "../../protocol";

export const RUNTIME = join(packageRoot(), "lib", "engine", "runtime");

/** The rule that is off comes with the plan, so one sandbox serves for all. */
const ENTRY = `import { runtime as whole } from "./main";
  export const runtime = {
    ...whole,
    load(library, own, plan, counters) {
      ruleOff = JSON.parse(plan).without;
      return whole.load(library, own, plan, counters);
    },
  };`;

/** `touch` and the helpers around it, and what notes that a task is no longer sequential. */
const REPORTS = /^#?(touch(?!Of$|For$)\w*|branch|noteCall)$/;

/** What stands for a node while its rule is off. */
interface Rule {
  kind: string;
  without: ts.Expression;
}

const { factory } = ts;

function ruleAt(node: ts.Node): Rule | undefined {
  if (ts.isConditionalExpression(node)) {
    // It falls back to a write where a weaker touch would not do.
    const arms = [node.whenTrue, node.whenFalse];
    const weaker = arms.filter((arm) => arm.getText() !== "Touch.Write");
    return weaker.length === 1 ? { kind: "write", without: weaker[0] } : undefined;
  }
  if (!ts.isCallExpression(node)) return undefined;
  const callee = node.expression.getText().split(".").at(-1)!;
  if (REPORTS.test(callee)) return { kind: callee, without: factory.createVoidZero() };
  if (callee !== "begin") return undefined;
  // Each use of a case of `touchOf` is a rule. Without it, the subject is one that nothing shares.
  const [op, , ...rest] = node.arguments;
  const names = op.getText().match(/(?<=\bOp\.)\w+/g);
  if (names?.every((name) => touchOf(opNamed(name)) === null)) return undefined;
  const unshared = factory.createIdentifier("++unshared");
  const without = factory.createCallExpression(node.expression, undefined, [op, unshared, ...rest]);
  return { kind: callee, without };
}

function opNamed(name: string): Op {
  // @ts-expect-error Vitest keeps the object of a const enum.
  return Op[name];
}

/** The class and the functions around a node. Unlike a line, they outlast other edits. */
function placeOf(node: ts.Node): string {
  const names: string[] = [];
  for (let at = node.parent; !ts.isSourceFile(at); at = at.parent) {
    if (!ts.isFunctionLike(at) && !ts.isClassLike(at)) continue;
    const name = ts.getNameOfDeclaration(at as ts.Declaration);
    if (name) names.unshift(name.getText());
  }
  return names.join(".");
}

/** Puts each rule of a file behind its switch, and adds its name to `rules`. */
function addSwitches(path: string, text: string, rules: string[]): string {
  const file = relative(RUNTIME, path).replaceAll(sep, "/").replace(/\.ts$/, "");
  const source = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const visit = (node: ts.Node): ts.Node => {
    const rule = ruleAt(node);
    const visited = ts.visitEachChild(node, visit, undefined);
    if (!rule) return visited;
    const first = [file, placeOf(node), rule.kind].filter(Boolean).join(" ");
    let name = first;
    for (let nth = 2; rules.includes(name); nth++) name = `${first} ${nth}`;
    rules.push(name);
    const isOff = factory.createIdentifier(`ruleOff === ${JSON.stringify(name)}`);
    const [off, on] = [rule.without, visited as ts.Expression];
    return factory.createParenthesizedExpression(
      factory.createConditionalExpression(isOff, undefined, off, undefined, on),
    );
  };
  return ts.createPrinter().printFile(visit(source) as ts.SourceFile);
}

export async function bundleRuntime(): Promise<{ runtime: string; rules: string[] }> {
  const rules: string[] = [];
  const switches: Plugin = {
    name: "switches",
    setup: ({ onLoad }) =>
      onLoad({ filter: /\.ts$/ }, async ({ path }) => {
        if (!path.startsWith(RUNTIME)) return undefined;
        return { contents: addSwitches(path, await readFile(path, "utf8"), rules), loader: "ts" };
      }),
  };
  // As `scripts/build/engine.js` bundles it, but for the switch.
  const { outputFiles } = await build({
    stdin: { contents: ENTRY, resolveDir: RUNTIME },
    bundle: true,
    write: false,
    target: "es2023",
    globalName: "bundle",
    banner: { js: '(function () { "use strict"; let ruleOff, unshared = 2 ** 30;' },
    footer: { js: "return bundle.runtime; })()" },
    minifySyntax: true,
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    plugins: [switches],
  });
  return { runtime: outputFiles[0].text, rules: rules.sort() };
}
