import type { AnyNode, SwitchStatement, TryStatement, VariableDeclaration } from "acorn";
import { Reg } from "../../protocol";
import { classCode } from "./classes";
import { type Context, sequence } from "./context";
import { expression, type Use } from "./expressions";
import { functionCode } from "./functions";
import { loop } from "./loops";
import { pattern, reportBound, unpacked } from "./patterns";

export function statements(cx: Context, nodes: AnyNode[]): string {
  return nodes.map((node) => statement(cx, node)).join("\n");
}

/** `labels` go on the statement proper, after whatever is put before it. */
export function statement(cx: Context, node: AnyNode, labels = ""): string {
  switch (node.type) {
    case "BlockStatement":
      return `${labels}{${cx.declareIdentities(node)}${statements(cx, node.body)}}`;
    case "LabeledStatement":
      return statement(cx, node.body, `${labels}${node.label.name}:`);
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "WhileStatement":
    case "DoWhileStatement":
      return loop(cx, node, labels);
    default:
      return labels ? `${labels}{${unlabelled(cx, node)}}` : unlabelled(cx, node);
  }
}

function unlabelled(cx: Context, node: AnyNode): string {
  switch (node.type) {
    case "ExpressionStatement":
      return simple(cx, node, () => `(${expression(cx, node.expression, "dropped")})`);
    case "VariableDeclaration":
      return simple(cx, node, () => declaration(cx, node) + reportDeclared(cx, node));
    case "ClassDeclaration":
      return simple(cx, node, () => classCode(cx, node));
    case "FunctionDeclaration":
      return functionCode(cx, node);
    case "ReturnStatement":
      return node.argument ? returning(cx, node, node.argument) : simple(cx, node, () => "return");
    case "ThrowStatement":
      return simple(cx, node, () => `throw ${cx.hook("thrown", expression(cx, node.argument))}`);
    case "IfStatement": {
      const test = condition(cx, node.test);
      const head = `${opening(cx, node)}if(${test}){${statement(cx, node.consequent)}}`;
      return node.alternate ? `${head}else{${statement(cx, node.alternate)}}` : head;
    }
    case "SwitchStatement":
      return switching(cx, node);
    case "TryStatement":
      return trying(cx, node);
    default:
      return cx.text(node);
  }
}

/** What goes before a statement: its place, its steps, and a preemption point if it needs one. */
export function opening(cx: Context, node: AnyNode): string {
  const steps = cx.takeSteps();
  const point = cx.suspends && steps > 0 ? `${cx.point()};` : "";
  return `${cx.mark(cx.site(node))};${point}${cx.register(Reg.Steps)}+=${steps + 1};`;
}

export function simple(cx: Context, node: AnyNode, write: () => string): string {
  const [code, clear] = cx.withTemps(write);
  return `${opening(cx, node)}${code};${clear && `${clear};`}`;
}

export function returning(cx: Context, node: AnyNode, value: AnyNode): string {
  const awaits = cx.owner.kind === "asyncGenerator";
  const use: Use = awaits ? "awaited" : "returned";
  return simple(cx, node, () => `return ${awaits ? "yield " : ""}${expression(cx, value, use)}`);
}

export function condition(cx: Context, node: AnyNode): string {
  const [test, clear] = cx.withTemps(() => expression(cx, node, "misused"));
  return clear ? `(${test})?!(${clear}):${clear}` : test;
}

export function declaration(cx: Context, node: VariableDeclaration, first: string[] = []): string {
  const declarators = node.declarations.map(({ id, init }) => {
    if (!init) return pattern(cx, id);
    if (id.type !== "Identifier") return `${pattern(cx, id)}=${unpacked(cx, id, init)}`;
    return `${id.name}=${expression(cx, init, "kept", cx.source.nameOf(id))}`;
  });
  return `${node.kind} ${[...first, ...declarators].join(",")}`;
}

function reportDeclared(cx: Context, node: VariableDeclaration): string {
  const reports = node.declarations.map(({ id, init }) => init && reportBound(cx, id));
  return reports.some(Boolean) ? `;${sequence(...reports)}` : "";
}

function switching(cx: Context, node: SwitchStatement): string {
  const [code, clear] = cx.withTemps(() => {
    const subject = expression(cx, node.discriminant, "misused");
    const tests = node.cases.map(({ test }) =>
      test ? `case ${expression(cx, test)}:` : "default:",
    );
    const head = `${opening(cx, node)}${cx.declareIdentities(node)}switch(${subject})`;
    const cases = node.cases.map(({ consequent }, at) => tests[at] + statements(cx, consequent));
    return `${head}{${cases.join("\n")}}`;
  });
  return `{${code}${clear}}`;
}

function trying(cx: Context, node: TryStatement): string {
  // A call is not the last thing that a function does if a handler may run after it.
  const { owner } = cx;
  const { tailCalls } = owner;
  owner.tailCalls = false;
  let code = `try${statement(cx, node.block)}`;
  if (node.handler) {
    const { param, body } = node.handler;
    const error = cx.name("e");
    const bind = param ? simple(cx, param, () => `let ${pattern(cx, param)}=${error}`) : "";
    const identities = cx.declareIdentities(node.handler);
    code += `catch(${error}){${cx.hook("caught", error)};${identities}${bind}${statement(cx, body)}}`;
  }
  owner.tailCalls = tailCalls;
  return node.finalizer ? `${code}finally${statement(cx, node.finalizer)}` : code;
}
