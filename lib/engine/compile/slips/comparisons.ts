/** `c <- 1` is right JavaScript: it asks whether `c` is less than -1. This tells the two apart. */
import type { AnyNode, BinaryExpression } from "acorn";
import { analyze, type Variable } from "eslint-scope";
import { KEYS } from "eslint-visitor-keys";
import type { CompileError } from "../program";
import type { SourceModule } from "../source-module";
import { childrenOf, staticName } from "../syntax";
import { receiveAt, sendAt } from "./arrows";
import { after, before, readCode } from "./code";
import { slipError } from "./compile-errors";

const MOST_ERRORS = 5;

/**
 * The comparisons that are meant as a send or a receive: one side is a channel, or the arrow is
 * spelled as one and nothing takes the result.
 */
export function arrowErrors(file: SourceModule, source: string): CompileError[] {
  if (!file.code.includes("< -")) return [];
  const code = readCode(file.path, source);
  const variables = variablesOf(file);

  /** What the declaration shows of an operand: its annotation, or the value that it always has. */
  function typeOf(node: AnyNode): "channel" | "other" | undefined {
    const variable = variables.get(node.type === "AwaitExpression" ? node.argument : node);
    if (variable?.defs.length !== 1) return undefined;
    const [{ name, node: declaration }] = variable.defs;
    const offset = file.offsetOf(name as AnyNode);
    const annotation = offset === undefined ? "" : after(code, offset);
    if (/^[\w$]+\s*:\s*(Send|Recv)?Chan<[^|=;]*?>\s*([,)=;]|$)/.test(annotation)) return "channel";
    if (/^[\w$]+\s*:\s*(number|bigint)\s*([,)=;]|$)/.test(annotation)) return "other";
    const { init, id } = declaration as { init?: AnyNode | null; id?: unknown };
    if (!init || id !== name) return undefined;
    if (init.type === "Literal" && init.value !== null) return "other";
    const isFixed = variable.references.filter((each) => each.isWrite()).length === 1;
    return isFixed && init.type === "CallExpression" && isChan(init.callee) ? "channel" : undefined;
  }

  function isChan(callee: AnyNode): boolean {
    const { node, parent } = variables.get(callee)?.defs[0] ?? {};
    const [specifier, from] = [node as AnyNode | undefined, parent as AnyNode | undefined];
    return (
      specifier?.type === "ImportSpecifier" &&
      staticName(specifier.imported) === "chan" &&
      from?.type === "ImportDeclaration" &&
      from.source.value === "go"
    );
  }

  const errors: CompileError[] = [];
  function check({ left, right }: BinaryExpression, isDropped: boolean): void {
    let negation: AnyNode = right;
    while (negation.type === "BinaryExpression") negation = negation.left;
    if (negation.type !== "UnaryExpression" || negation.operator !== "-") return;
    const minus = file.offsetOf(negation);
    if (minus === undefined || source[minus] !== "-") return;
    const gap = /<\s*$/.exec(before(code, minus))?.[0];
    if (!gap) return;
    const arrow = minus - gap.length;
    const isUnused = isDropped && gap === "<" && typeOf(left) !== "other";
    // Without semicolons, a line that opens with `<-done` goes on from the one above.
    const opensLine = before(code, arrow).trim() === "";
    if (typeOf(left) === "channel" && !opensLine) errors.push(slipError(code, sendAt(code, arrow)));
    else if (typeOf(negation.argument) === "channel" || (isUnused && opensLine))
      errors.push(slipError(code, receiveAt(code, arrow)));
    else if (isUnused) errors.push(slipError(code, sendAt(code, arrow)));
  }

  function visit(node: AnyNode, isDropped: boolean): void {
    if (errors.length >= MOST_ERRORS) return;
    if (node.type === "BinaryExpression" && node.operator === "<") check(node, isDropped);
    for (const child of childrenOf(node)) visit(child, drops(node, child, isDropped));
  }
  visit(file.ast, false);
  return errors;
}

/** Whether nothing takes the value of `child`. For a function, that is the value that it returns. */
function drops(parent: AnyNode, child: AnyNode, isDropped: boolean): boolean {
  switch (parent.type) {
    case "ExpressionStatement":
      return true;
    case "BinaryExpression":
      return isDropped && child === parent.left;
    case "ArrowFunctionExpression":
      return isDropped && child === parent.body;
    case "CallExpression":
      return child.type === "ArrowFunctionExpression" && staticName(parent.callee) === "go";
    default:
      return false;
  }
}

/** The variable that each identifier means. */
function variablesOf({ ast }: SourceModule): Map<unknown, Variable | null> {
  const options = { ecmaVersion: 2022, sourceType: "module", childVisitorKeys: KEYS };
  const { scopes } = analyze(ast as never, options as never);
  return new Map(
    scopes.flatMap(({ references }) =>
      references.map(({ identifier, resolved }) => [identifier, resolved] as const),
    ),
  );
}
