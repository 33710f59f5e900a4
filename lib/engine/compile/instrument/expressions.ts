import type {
  AnyNode,
  BinaryExpression,
  Expression,
  LogicalExpression,
  Property,
  YieldExpression,
} from "acorn";
import { Reg } from "../../protocol";
import { Told } from "../../protocol/narration";
import { childrenOf, isFunction, staticName } from "../syntax";
import { readMember, readVariable, removal } from "./accesses";
import { assignment, update } from "./assignments";
import { call, construction, taggedTemplate } from "./calls";
import { classCode } from "./classes";
import { type Context, sequence } from "./context";
import { describe } from "./describe";
import { functionCode, methodCode } from "./functions";
import { mayAllocate } from "./probes/allocations";
import { countBranch } from "./probes/coverage";
import { narrate } from "./probes/narration";
import { concatenation, isText, template } from "./text";

/**
 * What becomes of an expression's value. `misused` is a use that makes no sense for a promise,
 * such as a test or a sum, so it shows a forgotten `await` as surely as `dropped` does.
 */
export type Use = "kept" | "dropped" | "misused" | "awaited" | "returned";

/** The node's own text, with each child replaced. */
export function rewrite(cx: Context, node: AnyNode, child: (child: AnyNode) => string): string {
  let code = "";
  let at = node.start;
  for (const part of childrenOf(node).sort((a, b) => a.start - b.start)) {
    code += cx.source.code.slice(at, part.start) + child(part);
    at = part.end;
  }
  return code + cx.source.code.slice(at, node.end);
}

/** Gives code that can stand wherever an argument can. `name` is what a function there is called. */
export function expression(cx: Context, node: AnyNode, use: Use = "kept", name?: string): string {
  const code = bareExpression(cx, node, use, name);
  return mayAllocate(cx, node, name) ? cx.hook("allocated", code) : code;
}

function bareExpression(cx: Context, node: AnyNode, use: Use, name?: string): string {
  switch (node.type) {
    case "Identifier":
      return readVariable(cx, node);
    case "ThisExpression":
      cx.inherit("this");
      return "this";
    case "MemberExpression":
      return readMember(cx, node);
    case "CallExpression":
      return call(cx, node, use);
    case "NewExpression":
      return construction(cx, node);
    case "TaggedTemplateExpression":
      return taggedTemplate(cx, node);
    case "AssignmentExpression":
      return assignment(cx, node);
    case "UpdateExpression":
      return update(cx, node);
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return `(${functionCode(cx, node, name)})`;
    case "ClassExpression":
      return `(${classCode(cx, node, name)})`;
    case "AwaitExpression":
      return cx.pause(expression(cx, node.argument, "awaited"));
    case "YieldExpression":
      return yielding(cx, node);
    case "SequenceExpression": {
      const last = node.expressions.at(-1);
      return sequence(
        ...node.expressions.map((e) => expression(cx, e, e === last ? use : "dropped")),
      );
    }
    case "ConditionalExpression": {
      const [yes, no] = countBranch(cx, node.test, 2);
      const test = expression(cx, node.test, "misused");
      return `((${test})?${sequence(yes, expression(cx, node.consequent, use))}:${sequence(no, expression(cx, node.alternate, use))})`;
    }
    case "LogicalExpression":
      return logical(cx, node, use);
    case "UnaryExpression":
      if (node.operator === "delete") return removal(cx, node);
      return operands(cx, node, node.operator === "void" || node.operator === "typeof");
    case "BinaryExpression":
      if (node.operator === "in" && node.left.type !== "PrivateIdentifier") {
        return membership(cx, node.left, node.right);
      }
      if (
        cx.tables.probes.comparisons &&
        cx.isVisible &&
        /^([=!]==?|[<>]=?)$/.test(node.operator)
      ) {
        return comparison(cx, node);
      }
      if (node.operator === "+" && (isText(node.left) || isText(node.right))) {
        return concatenation(cx, node);
      }
      return operands(cx, node, node.operator === "instanceof");
    case "TemplateLiteral":
      return template(cx, node);
    case "SpreadElement":
      return `...${spread(cx, node.argument)}`;
    case "Property":
      return property(cx, node as Property);
    case "ImportExpression":
      throw cx.source.error(
        node,
        "import() is not available: use an import at the top of the file",
      );
    case "MetaProperty":
      if (node.meta.name === "import") throw cx.source.error(node, "import.meta is not available");
      return cx.text(node);
    default:
      return rewrite(cx, node, (part) => expression(cx, part));
  }
}

function comparison(cx: Context, { left, operator, right }: BinaryExpression): string {
  const [a, b] = [hold(cx, left, "misused"), hold(cx, right, "misused")];
  const report = `${cx.register(Reg.Comparing)}&&${cx.hook("compared", a.value, b.value)}`;
  return sequence(a.setUp, b.setUp, report, `${a.value}${operator}${b.value}`);
}

function logical(cx: Context, node: LogicalExpression, use: Use): string {
  const [decided, undecided] = countBranch(cx, node.right, 2);
  // The first way is counted in advance, and taken back if the right side is needed.
  const left = sequence(decided, expression(cx, node.left));
  const right = sequence(decided.replace("++", "--"), undecided, expression(cx, node.right, use));
  return `(${left}${node.operator}${right})`;
}

function operands(cx: Context, node: AnyNode, takesPromises: boolean): string {
  return rewrite(cx, node, (part) => expression(cx, part, takesPromises ? "kept" : "misused"));
}

export function spread(cx: Context, node: AnyNode): string {
  if (cx.isLibrary) return expression(cx, node);
  cx.owner.steps++;
  const code = expression(cx, node);
  const site = cx.site(node, describe(cx, node));
  return cx.hook("readAll", narrate(cx, "whole", site)(code), site);
}

function membership(cx: Context, key: Expression, object: Expression): string {
  const name = hold(cx, key);
  const target = hold(cx, object);
  const site = cx.site(object, `${describe(cx, object)}[${describe(cx, key)}]`);
  const report = cx.whenShared("readComputed", target.value, name.value, site);
  const narrated = narrate(cx, "element", Told.Read, site, target.value, name.value);
  return sequence(name.setUp, target.setUp, report, narrated(`${name.value} in ${target.value}`));
}

/** What `yield*` or `for await` goes through. */
export function delegated(cx: Context, node: AnyNode): string {
  const code = expression(cx, node);
  return cx.isLibrary ? code : cx.hook("delegated", code, cx.site(node, describe(cx, node)));
}

function yielding(cx: Context, node: YieldExpression): string {
  const { argument } = node;
  const operand = !argument
    ? "void 0"
    : node.delegate
      ? delegated(cx, argument)
      : expression(cx, argument);
  if (cx.owner.kind === "generator") return `(yield${node.delegate ? "*" : ""} ${operand})`;
  return `(yield* ${cx.hook(node.delegate ? "delegate" : "yielded", operand)})`;
}

export function propertyName(cx: Context, node: { key: AnyNode; computed: boolean }): string {
  return node.computed ? `[${expression(cx, node.key)}]` : cx.text(node.key);
}

function property(cx: Context, node: Property): string {
  const key = propertyName(cx, node);
  const name = staticName(node.key, node.computed) ?? undefined;
  if (node.method || node.kind !== "init") return methodCode(cx, node, key, name);
  const value = expression(cx, node.value, "kept", name);
  return node.shorthand && value === key ? key : `${key}:${value}`;
}

export interface Held {
  /** Evaluates the expression, if it has to be. */
  setUp: string;
  /** Gives its value, any number of times. */
  value: string;
}

/** Whether evaluating it has no effect and always gives the same. */
export function isStable(cx: Context, node: AnyNode): boolean {
  if (node.type === "Identifier")
    return cx.bindings.of.get(node)?.stable === true && !cx.importOf(node);
  return node.type === "ThisExpression" || (node.type === "Literal" && !node.regex);
}

export function hold(cx: Context, node: AnyNode, use: Use = "kept", name?: string): Held {
  const code = expression(cx, node, use, name);
  if (isStable(cx, node)) return { setUp: "", value: node.type === "Literal" ? `(${code})` : code };
  // Assigning a function straight to the temporary would give it that name.
  const unnamed = isFunction(node) || node.type === "ClassExpression" ? `(0,${code})` : code;
  const value = cx.temp();
  return { setUp: `${value}=${unnamed}`, value };
}

/** An expression where no statement can declare its temporaries. */
export function inlineExpression(
  cx: Context,
  node: AnyNode,
  lexical: boolean,
  name?: string,
): string {
  const owner = { kind: "inline", name: cx.owner.name, lexical, tailCalls: false } as const;
  return cx.within(owner, () => {
    const code = expression(cx, node, "kept", name);
    const lowered = cx.bindings.lowered.usedOnlyIn(node);
    const temps = cx.declareTemps() + (lowered.length > 0 ? `var ${lowered.join(",")};` : "");
    return temps ? `(()=>{${temps}return ${code}})()` : code;
  });
}
