import type {
  AnyNode,
  CallExpression,
  MemberExpression,
  NewExpression,
  TaggedTemplateExpression,
} from "acorn";
import { Reg, Site } from "../../protocol";
import {
  CALLS_BACK,
  Effect,
  HELPER_EFFECTS,
  HelperEffect,
  METHOD_EFFECTS,
} from "../../protocol/builtin-effects";
import { isFunction, staticName } from "../syntax";
import { holdObject, isGlobal, memberPlace } from "./accesses";
import { type Context, sequence } from "./context";
import { describe } from "./describe";
import { expression, hold, isStable, rewrite, spread, type Use } from "./expressions";
import { countResult } from "./probes/allocations";
import { type CallNarration, narrateBefore, narrateCall } from "./probes/narration";
import { reportText } from "./text";

const REPORTED_ARGUMENTS = 3;

const CALLED_ARGUMENTS = new Map([
  ["Array.from", 1],
  ["Array.fromAsync", 1],
  ["Reflect.apply", 0],
]);

interface Callee {
  setUp: string;
  /** What stands before the parenthesis. */
  code: string;
  /** An argument that `code` needs before the student's own. */
  self?: string;
  /** What to call a function that is passed to it. */
  closureName?: string;
  /** Reports what a built-in of this name would do, given its arguments. */
  report?: (args: string[]) => string;
  wrapFirst?: (argument: string) => string;
  /** The argument that a built-in of this name would call. */
  callsArgument?: number;
  wrapResult?: (call: string) => string;
  /** The object whose method it is. */
  receiver?: string;
  narration?: CallNarration;
}

export function call(cx: Context, node: CallExpression, use: Use): string {
  const { callee } = node;
  const at = callee.type === "MemberExpression" ? callee.property : callee;
  const name = callee.type === "MemberExpression" ? staticName(at, callee.computed) : null;
  const direct = callee.type !== "Super" && !CALLS_BACK.has(name ?? "");
  const site = cx.site(at, describe(cx, callee));
  const info = cx.tables.sites[site];
  if (info && use === "dropped") info.ignoresResult = true;
  const mark = cx.mark(site, direct ? siteFlags(cx, use) : 0);
  const narration = narrateCall(cx, node, site, use === "dropped");
  const code = invoke(
    cx,
    { ...calleeOf(cx, node), closureName: testName(cx, node), narration },
    node.arguments,
    mark,
  );
  if (!cx.suspends || use === "awaited") return code;
  if (use === "dropped") return sequence(code, cx.point());
  const result = cx.temp();
  return sequence(`${result}=${code}`, cx.point(), result);
}

/** The body of `test("adds", …)` is known as `test "adds"`. */
function testName(cx: Context, { callee, arguments: [first] }: CallExpression): string | undefined {
  const registers = /^(test|benchmark|example|fuzz)$/.test(cx.text(callee)) && cx.importOf(callee);
  return registers && first?.type === "Literal" ? `${cx.text(callee)} "${first.value}"` : undefined;
}

function siteFlags(cx: Context, use: Use): number {
  const dropped = (use === "dropped" || use === "misused") && !cx.isLibrary ? Site.Dropped : 0;
  if (cx.suspends) return Site.Suspendable | dropped | (use === "awaited" ? Site.Awaited : 0);
  return use === "returned" && cx.owner.tailCalls ? Site.Suspendable | Site.Returned : dropped;
}

export function construction(cx: Context, node: NewExpression): string {
  const mark = cx.mark(cx.site(node, describe(cx, node.callee)));
  const { setUp, value } = isGlobal(cx, node.callee)
    ? { setUp: "", value: cx.text(node.callee) }
    : hold(cx, node.callee);
  const callee = { setUp, code: `new (${value})`, report: helperReport(cx, node) };
  return invoke(cx, callee, node.arguments, mark);
}

export function taggedTemplate(cx: Context, { tag, quasi }: TaggedTemplateExpression): string {
  const template = rewrite(cx, quasi, (part) => expression(cx, part));
  if (tag.type !== "MemberExpression") return `(0,${expression(cx, tag)})${template}`;
  const { setUp, target } = memberPlace(cx, tag);
  return sequence(setUp, target + template);
}

/** The call is marked on the stack after its last argument, since that may make calls of its own. */
function invoke(cx: Context, callee: Callee, nodes: AnyNode[], mark: string): string {
  cx.owner.steps++;
  const { narration, receiver } = callee;
  const values: string[] = [];
  const last = nodes.at(-1);
  const beforeCall = (): string[] => [callee.report?.(values) ?? "", mark];

  const args = nodes.map((node, index) => {
    if (node.type === "SpreadElement") {
      if (node !== last) return expression(cx, node);
      const items = cx.temp();
      return `...${sequence(`${items}=${spread(cx, node.argument)}`, ...beforeCall(), items)}`;
    }
    const reported = callee.report && !isFunction(node) && values.length === index;
    const inert = isFunction(node) || isStable(cx, node);
    const { setUp, value } =
      reported || (node === last && !inert)
        ? hold(cx, node)
        : { setUp: "", value: expression(cx, node, "kept", callee.closureName) };
    if (reported) values.push(value);
    const called = index === callee.callsArgument ? reportingCallback(cx, node, value) : value;
    const passed = index === 0 && callee.wrapFirst ? callee.wrapFirst(called) : called;
    return sequence(
      setUp,
      ...(node === last ? beforeCall() : []),
      narration?.argument(index, passed) ?? passed,
    );
  });

  const code = `${callee.code}(${[callee.self, ...args].filter(Boolean).join(",")})`;
  const before = last ? [] : beforeCall();
  const result = callee.wrapResult?.(code) ?? code;
  return sequence(callee.setUp, ...before, narration?.result(result, receiver) ?? result);
}

/** For `then(JSON.stringify)` and the like, where the name shows that it may be a built-in. */
function reportingCallback(cx: Context, node: AnyNode, value: string): string {
  const text = cx.text(node);
  const name = node.type === "MemberExpression" ? staticName(node.property, node.computed) : null;
  const isNamed = text === "String" || HELPER_EFFECTS.has(text) || METHOD_EFFECTS.has(name ?? "");
  return isNamed && !cx.isLibrary
    ? cx.hook("reporting", value, cx.site(node, undefined, text))
    : value;
}

function calleeOf(cx: Context, node: CallExpression): Callee {
  const { callee } = node;
  if (callee.type === "MemberExpression") return methodCallee(cx, node, callee);
  if (callee.type === "Super") {
    if (!cx.inherit("super")) return { setUp: "", code: "super" };
    throw cx.source.error(callee, "super() cannot be called from an async function here");
  }
  if (isGlobal(cx, callee) && cx.text(callee) === "String" && node.arguments.length === 1) {
    const report = ([value]: string[]): string =>
      value ? reportText(cx, node.arguments[0], value) : "";
    return { setUp: "", code: "String", report };
  }
  if (isGlobal(cx, callee))
    return { setUp: "", code: cx.text(callee), report: helperReport(cx, node) };
  if (callee.type === "Identifier")
    return { setUp: "", code: `(0,${expression(cx, callee)})`, report: selectReport(cx, node) };
  const { setUp, value } = hold(cx, callee);
  return { setUp, code: value };
}

function methodCallee(cx: Context, node: CallExpression, callee: MemberExpression): Callee {
  const name = staticName(callee.property, callee.computed);
  if (callee.object.type === "Super") {
    const { setUp, target } = memberPlace(cx, callee);
    return {
      setUp,
      code: `${target}.call`,
      self: "this",
      ...methodReport(cx, name, "this", callee, node.arguments),
    };
  }
  const object = holdObject(cx, callee);
  const place = memberPlace(cx, callee, object);
  const mayChange = callee.computed || cx.tables.assignedNames.has(cx.text(callee.property));
  const setUp = [place.setUp, mayChange && place.reportRead].filter(Boolean).join(",");
  const builtIn: Partial<Callee> = isGlobal(cx, callee.object)
    ? { report: helperReport(cx, node) }
    : (borrowedReport(cx, node, callee) ??
      methodReport(cx, name, object.value, callee, node.arguments));
  const result = builtIn.wrapResult ?? countResult(cx, name, object.value);
  const code = (!builtIn.report && reportingTarget(cx, node, callee, object.value)) || place.target;
  const callsArgument = name === "then" ? 0 : CALLED_ARGUMENTS.get(cx.text(callee));
  return { setUp, code, callsArgument, ...builtIn, wrapResult: result, receiver: object.value };
}

/** `list.push.bind(list)` and `push.call(list, item)`, made to report if the function is a built-in. */
function reportingTarget(
  cx: Context,
  node: CallExpression,
  callee: MemberExpression,
  object: string,
): string | null {
  const how = staticName(callee.property, callee.computed);
  if (cx.isLibrary || (how !== "bind" && how !== "call" && how !== "apply")) return null;
  const [receiver] = node.arguments;
  const site = cx.site(
    callee.property,
    receiver && describe(cx, receiver),
    describe(cx, callee.object),
  );
  const reporting = cx.hook("reporting", object, site);
  // A bound function may be called long after, when there are other tasks.
  return `(${how === "bind" ? reporting : `${cx.register(Reg.Shared)}?${reporting}:${object}`}).${how}`;
}

function methodReport(
  cx: Context,
  name: string | null,
  object: string,
  callee: MemberExpression,
  [callback, self]: AnyNode[],
): Partial<Callee> {
  const effect = METHOD_EFFECTS.get(name ?? "");
  if (effect === undefined || cx.isLibrary) return {};
  const isSuper = callee.object.type === "Super";
  const site = cx.site(callee.property, isSuper ? "this" : describe(cx, callee.object), `${name}`);
  const lookedUp = JSON.stringify(isSuper ? "" : name);
  // What a built-in callback touches is not the collection that calls it.
  const callbackSite = (): number =>
    isFunction(callback)
      ? site
      : cx.site(callback, self && describe(cx, self), describe(cx, callback));
  cx.owner.steps++;
  return {
    report: (args) =>
      cx.hook("method", object, lookedUp, effect, site, ...args.slice(0, REPORTED_ARGUMENTS)),
    ...(effect === Effect.Visit && {
      wrapFirst: (first) => cx.hook("visitor", object, lookedUp, first, site, callbackSite()),
    }),
    ...(effect === Effect.Iterate && {
      wrapResult: (made) => cx.hook("iterator", made, object, `${name === "keys"}`),
    }),
  };
}

/** `list.push.apply(list, items)` and `Array.prototype.push.call(list, item)`. */
function borrowedReport(
  cx: Context,
  node: CallExpression,
  callee: MemberExpression,
): Partial<Callee> | null {
  const how = staticName(callee.property, callee.computed);
  const [receiver] = node.arguments;
  if ((how !== "call" && how !== "apply") || callee.object.type !== "MemberExpression") return null;
  const effect = METHOD_EFFECTS.get(
    staticName(callee.object.property, callee.object.computed) ?? "",
  );
  const needsArguments = effect === Effect.Slice || effect === Effect.Fill || effect === Effect.At;
  if (effect === undefined || !receiver || cx.isLibrary || (how === "apply" && needsArguments))
    return null;
  const site = cx.site(callee.property, describe(cx, receiver));
  return {
    report: ([object, ...args]) =>
      object
        ? cx.hook("method", object, '""', effect, site, ...args.slice(0, REPORTED_ARGUMENTS))
        : "",
  };
}

/** `select` reads its cases, which another task can reach unless they are written out in the call. */
function selectReport(cx: Context, node: CallExpression): Callee["report"] {
  const [cases] = node.arguments;
  const isSelect = cx.text(node.callee) === "select" && cx.importOf(node.callee) && !cx.isLibrary;
  if (!isSelect || node.arguments.length !== 1 || cases.type === "ObjectExpression")
    return undefined;
  const site = cx.site(node, describe(cx, cases), "select");
  return (args) => cx.hook("helper", HelperEffect.ReadSource, site, ...args);
}

function helperReport(cx: Context, node: CallExpression | NewExpression): Callee["report"] {
  const { callee } = node;
  const global = callee.type === "MemberExpression" ? callee.object : callee;
  const effect = isGlobal(cx, global) ? HELPER_EFFECTS.get(cx.text(callee)) : undefined;
  if (effect === undefined || node.arguments.length === 0 || cx.isLibrary) return undefined;
  const site = cx.site(node, describe(cx, node.arguments[0]), cx.text(callee));
  // An argument that is no variable or temporary may have comments of its own.
  const narrated = ([first = ""]: string[]): string =>
    effect < HelperEffect.Assign && /^[\w$]+$/.test(first)
      ? narrateBefore(cx, "whole", site, first)
      : "";
  return (args) => narrated(args) + cx.hook("helper", effect, site, ...args);
}
