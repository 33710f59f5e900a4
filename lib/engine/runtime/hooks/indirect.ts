/**
 * Reports what built-ins read and write where the code shows no call of them: in a conversion to
 * text, in `yield*`, or as a callback. None of it costs steps, on which authors have budgets.
 */
import { Event, Reg } from "../../protocol";
import {
  Effect,
  HELPER_EFFECTS,
  HelperEffect,
  METHOD_EFFECTS,
} from "../../protocol/builtin-effects";
import { isList } from "../js/format-value";
import { R } from "../kernel/bridge";
import { isObject } from "../kernel/values";
import { replaysV1 } from "../kernel/version";
import { access, readComputed, readKeys } from "./access";
import { isProxy, readDeep, reportAll, watched } from "./collections";
import { COLLECTIONS, isShared, reportMethod, reportingElements } from "./methods";

type Callable = (this: unknown, ...args: unknown[]) => unknown;
type Reporter = (site: number, self: unknown, args: unknown[]) => void;

const JOINS = new Set<unknown>([Array.prototype.join, Uint8Array.prototype.join]);

/** A value is about to be turned into text, which reads an error's message, or an array and the arrays in it. */
export function stringified(value: unknown, site: number, seen?: Set<unknown>): void {
  if (!isObject(value) || isProxy(value) || seen?.has(value) || replaysV1()) return;
  if (value instanceof Error && value.toString === Error.prototype.toString)
    return readComputed(value, "message", site);
  if (!isList(value)) return;
  // A subclass's own methods report for themselves, and may well be synchronised.
  const isBuiltIn = value.toString === Array.prototype.toString && JOINS.has(value.join);
  if (!isBuiltIn || Symbol.toPrimitive in value) return;
  access(Event.ReadAll, value, 0, site);
  if (!Array.isArray(value)) return;
  for (let at = 0; at < value.length; at++) {
    const item: unknown = value[at];
    if (typeof item === "object") stringified(item, site, (seen ??= new Set()).add(value));
  }
}

/** Gives what `yield*` or `for await` is to go through in place of `iterable`. */
export function delegated(iterable: unknown, site: number): unknown {
  return replaysV1() ? iterable : watched(iterable, site);
}

const HELPER_REPORTERS: Partial<Record<HelperEffect, Reporter>> = {
  [HelperEffect.ReadAll]: (site, _, [target]) => reportAll(target, site),
  [HelperEffect.ReadEntries]: (site, _, [target]) => reportAll(target, site),
  [HelperEffect.ReadKeys]: (site, _, [target]) => readKeys(target, site),
  // With a replacer, there is no telling what `JSON.stringify` looks at.
  [HelperEffect.ReadDeep]: (site, _, [target, replacer]) => {
    if (!isObject(replacer)) readDeep(target, site, false);
  },
};

/** The built-ins that read or write a collection. */
const reporters = new Map<unknown, Reporter>();
const visitors = new Set<unknown>();

/** Once the globals are the ones that programs see. */
export function learnBuiltIns(): void {
  for (const [name, effect] of METHOD_EFFECTS) {
    const report: Reporter = (site, self, args) => reportMethod(self, effect, site, args);
    for (const { prototype } of COLLECTIONS) {
      const builtIn: unknown = Object.getOwnPropertyDescriptor(prototype, name)?.value;
      if (builtIn === undefined) continue;
      // It calls `join`, which a subclass may have its own of.
      if (name === "toString") reporters.set(builtIn, (site, self) => stringified(self, site));
      else reporters.set(builtIn, report);
      if (effect === Effect.Visit) visitors.add(builtIn);
    }
  }
  for (const [path, effect] of HELPER_EFFECTS) {
    const builtIn = path.split(".").reduce((owner, name) => Reflect.get(owner, name), globalThis);
    const report = HELPER_REPORTERS[effect];
    if (report) reporters.set(builtIn, report);
  }
  reporters.set(String, (site, _, [value]) => stringified(value, site));
}

/** Gives a function to call in place of `callee`, which for a built-in reports what it does. */
export function reporting(callee: unknown, site: number): unknown {
  const report = reporters.get(callee);
  if (report === undefined || replaysV1()) return callee;
  return function (this: unknown, ...args: unknown[]): unknown {
    if (R[Reg.Shared]) {
      report(site, this, args);
      if (visitors.has(callee)) args[0] = reportingElements(this, reporting(args[0], site), site);
    }
    return new.target
      ? Reflect.construct(callee as Callable, args)
      : (callee as Callable).apply(this, args);
  };
}

/** Gives the callback for a method that has the name of `forEach` or its like. */
export function visitor(
  target: unknown,
  name: string,
  callback: unknown,
  site: number,
  callbackSite: number,
): unknown {
  if (!R[Reg.Shared]) return callback;
  // A student's own method of that name gets the very function that was passed.
  const wraps = reporters.has(callback) && isObject(target) && isShared(target, name);
  return reportingElements(
    target,
    wraps ? reporting(callback, callbackSite) : callback,
    site,
    name,
  );
}
