/** Writes the calls of `runtime/tools/narration.ts`. They may use no temporary, site or step. */
import type { AnyNode, CallExpression } from "acorn";
import { METHOD_EFFECTS } from "../../../protocol/builtin-effects";
import { Told } from "../../../protocol/narration";
import { aside } from "../../narration";
import { isFunction, staticName } from "../../syntax";
import type { Context } from "../context";

type Hook = "mention" | "value" | "variable" | "field" | "element" | "whole" | "unpack" | "method";
type Arguments = (string | number)[];

/** Turns the code of an expression into code that also reports it. */
export type Narrate = (code: string) => string;

export const SILENT: Narrate = (code) => code;

/** The primitives' methods and the functions whose arguments or results a story shows. */
const TOLD_CALLS = new Set(
  (
    "load store swap compareAndSwap add send recv recvOk tryLock tryRLock tryAcquire allow stop " +
    "reset err put loadOrStore loadAndDelete compareAndDelete select sleep numGoroutine " +
    "setTimeout setInterval clearTimeout clearInterval"
  ).split(" "),
);
const TIMERS = new Set(["setTimeout", "setInterval", "queueMicrotask"]);
const REACTIONS = new Set(["then", "catch", "finally"]);

function wrapping(cx: Context, hook: string, args: Arguments): Narrate {
  const { prefix } = cx.tables;
  const open = aside(prefix, `${cx.name("n")}.${hook}(${args.join(",")},`);
  return (code) => `(${open}${code}${aside(prefix, ")")})`;
}

/** A hidden file reports no value. */
function isNarrated(cx: Context): boolean {
  return cx.isVisible && !cx.isLibrary;
}

/** The expression's value is the hook's last argument. */
export function narrate(cx: Context, hook: Hook, ...args: Arguments): Narrate {
  return isNarrated(cx) ? wrapping(cx, hook, args) : SILENT;
}

/** A call of a hook, to stand before an expression. */
export function narrateBefore(cx: Context, hook: Hook, ...args: Arguments): string {
  if (!isNarrated(cx)) return "";
  return aside(cx.tables.prefix, `${cx.name("n")}.${hook}(${args.join(",")}),`);
}

/** A hidden function's calls are followed too, with no site, since they may run side by side. */
export function narrateAsync(cx: Context, site: number): Narrate {
  return cx.isLibrary ? SILENT : wrapping(cx, "async", [cx.isVisible ? site : 0]);
}

export interface CallNarration {
  argument: (index: number, code: string) => string;
  /** `receiver` gives the object whose method it is. */
  result: (code: string, receiver: string | undefined) => string;
}

export function narrateCall(
  cx: Context,
  { callee, arguments: args }: CallExpression,
  site: number,
  isDropped: boolean,
): CallNarration | undefined {
  const isMethod = callee.type === "MemberExpression";
  const name = (isMethod ? staticName(callee.property, callee.computed) : staticName(callee)) ?? "";
  const isBuiltIn = isMethod && METHOD_EFFECTS.has(name);
  const isTold = isBuiltIn || TOLD_CALLS.has(name);
  const callsLater = (node: AnyNode, index: number): boolean =>
    isMethod ? REACTIONS.has(name) && isFunction(node) : TIMERS.has(name) && index === 0;
  if (!isNarrated(cx) || !(isTold || args.some(callsLater))) return undefined;
  if (name === "select") noteCases(cx, args[0]);

  return {
    argument(index, code) {
      if (callsLater(args[index], index)) return wrapping(cx, "callback", [site])(code);
      if (!isTold || index > 1) return code;
      return wrapping(cx, "value", [index ? Told.SecondArgument : Told.FirstArgument, site])(code);
    },
    result(code, receiver) {
      if (!isTold) return code;
      const call = isBuiltIn && receiver ? wrapping(cx, "method", [site, receiver])(code) : code;
      return wrapping(cx, "value", [isDropped ? Told.DroppedResult : Told.Result, site])(call);
    },
  };
}

function noteCases(cx: Context, cases: AnyNode | undefined): void {
  for (const part of cases?.type === "ObjectExpression" ? cases.properties : []) {
    const name = part.type === "Property" ? staticName(part.key, part.computed) : null;
    if (name !== null) cx.tables.caseNames.add(name);
  }
}
