import type { AnyNode, Function as FunctionNode, MethodDefinition, Pattern, Property } from "acorn";
import { Layout, Reg } from "../../protocol";
import { contains } from "../syntax";
import type { Context, Owner } from "./context";
import { pattern, reportUnpacking } from "./patterns";
import { narrateAsync } from "./probes/narration";
import { probedCall, tick } from "./probes/statements";
import { openScope } from "./scopes";
import { returning, statements } from "./statements";

const CALL_STEPS = 2;

type AnyFunction = FunctionNode & AnyNode;

export function functionCode(
  cx: Context,
  node: AnyFunction,
  name?: string,
  as = node.id?.name,
): string {
  const ownName = node.id ? cx.source.nameOf(node.id) : name;
  const { parameters, body } = functionParts(cx, node, ownName, true);
  if (node.type === "ArrowFunctionExpression") return `(${parameters})=>${body}`;
  return `function${node.generator && !node.async ? "*" : ""} ${as ?? ""}(${parameters})${body}`;
}

export function methodCode(
  cx: Context,
  node: Property | MethodDefinition,
  key: string,
  name?: string,
): string {
  const value = node.value as AnyFunction;
  const isAccessor = node.kind === "get" || node.kind === "set";
  // Accessors and constructors are called without a mark, so their callers cannot unwind.
  const tailCalls = !isAccessor && node.kind !== "constructor";
  const { parameters, body } = functionParts(cx, value, name, tailCalls);
  const prefix = isAccessor ? `${node.kind} ` : value.generator && !value.async ? "*" : "";
  return `${prefix}${key}(${parameters})${body}`;
}

/** A library function that opens with this directive may be called and left to run. */
const AWAIT_OPTIONAL = "await optional";

function isAwaitOptional(cx: Context, { body }: FunctionNode): boolean {
  const first = cx.isLibrary && body.type === "BlockStatement" ? body.body[0] : undefined;
  return first?.type === "ExpressionStatement" && first.directive === AWAIT_OPTIONAL;
}

function kindOf(node: FunctionNode): Owner["kind"] {
  if (node.async) return node.generator ? "asyncGenerator" : "async";
  return node.generator ? "generator" : "plain";
}

interface Parts {
  parameters: string;
  body: string;
}

function functionParts(
  cx: Context,
  node: AnyFunction,
  given: string | undefined,
  tail: boolean,
): Parts {
  const kind = kindOf(node);
  const name = given ?? `${cx.owner.name}.func${++cx.owner.closures}`;
  const lexical = node.type === "ArrowFunctionExpression";
  return cx.within({ kind, name, lexical, tailCalls: tail && kind === "plain" }, (owner) => {
    const { parameters, unpacking } = parameterList(cx, node);
    const scope = openScope(cx, node);
    const steps = CALL_STEPS + cx.takeSteps() + (cx.padding ?? 0);
    const site = cx.site(node);
    const enter = `${cx.mark(site)};${tick(cx)}${checkIn(cx, steps)}`;
    const code = probedCall(
      cx,
      scope +
        (node.body.type === "BlockStatement"
          ? statements(cx, node.body.body.slice(isAwaitOptional(cx, node) ? 1 : 0))
          : returning(cx, node.body, node.body)),
    );
    const locals = cx.declareTemps();
    if (kind === "generator") return { parameters, body: `{${locals}${enter}${code}}` };
    if (kind !== "plain") {
      return lowered(
        cx,
        node,
        owner,
        narrateAsync(cx, site)(`function*(${parameters}){${locals}${enter}${unpacking}${code}}`),
      );
    }
    const [depth, top] = [cx.name("d"), cx.register(Reg.Top)];
    const check = `if(${depth}>${Layout.StackEnd})${cx.hook("overflow")};`;
    const framed = `const ${depth}=++${top};try{${check}${enter}${unpacking}${code}}finally{${top}=${depth}-1}`;
    return { parameters, body: `{${locals}${framed}}` };
  });
}

/** Counts steps, and enforces their limit. */
export function checkIn(cx: Context, steps: number, ...args: string[]): string {
  const used = `(${cx.register(Reg.Steps)}+=${steps})`;
  return `if(${used}>${cx.register(Reg.SliceEnd)})${cx.hook("slice", ...args)};`;
}

/** Destructuring moves into the body, where it can be reported, if that changes nothing else. */
function parameterList(cx: Context, node: FunctionNode): { parameters: string; unpacking: string } {
  const evaluates = (part: AnyNode): boolean =>
    (part.type === "AssignmentPattern" && part.right.type !== "Literal") ||
    (part.type === "Property" && part.computed);
  const movable = !node.generator && !node.params.some((part) => contains(part, evaluates));
  let unpacking = "";
  const parameters = node.params.map((parameter, index) => {
    const code = pattern(cx, parameter, true);
    const destructures = parameter.type === "ObjectPattern" || parameter.type === "ArrayPattern";
    if (!movable || !destructures) return code;
    const name = cx.name(`p${index}`);
    unpacking += `${reportUnpacking(cx, parameter, name, "an argument")};var ${code}=${name};`;
    return name;
  });
  return { parameters: parameters.join(","), unpacking };
}

/** An async function becomes a plain one of the same length, which hands a generator to the runtime. */
function lowered(cx: Context, node: FunctionNode, owner: Owner, generator: string): Parts {
  const passed = node.params.map((parameter, index) => standIn(cx, parameter, index));
  const self = !owner.lexical || owner.passesOn.has("this") ? "this" : "void 0";
  const args = owner.lexical ? `[${passed.join(",")}]` : "arguments";
  const start = cx.hook(node.generator ? "asyncGenerator" : "async", generator, self, args);

  // The library's async functions block as primitives do, so dropping one is a forgotten await.
  const blocks = cx.isLibrary && !node.generator && !isAwaitOptional(cx, node);
  let before = blocks ? `${cx.hook("requireAwait")};` : "";
  if (owner.passesOn.has("arguments")) before += `const ${cx.name("arguments")}=arguments;`;
  if (owner.passesOn.has("super")) {
    before +=
      `const ${cx.name("super")}=(key)=>{const get=()=>super[key],set=(to)=>{super[key]=to};` +
      "return{get value(){return get()},set value(to){set(to)}}};";
  }
  const parameters = passed.map((name, index) =>
    node.params[index].type === "AssignmentPattern" ? `${name}=void 0` : name,
  );
  return { parameters: parameters.join(","), body: `{${before}return ${start}}` };
}

function standIn(cx: Context, parameter: Pattern, index: number): string {
  return (parameter.type === "RestElement" ? "..." : "") + cx.name(`a${index}`);
}
