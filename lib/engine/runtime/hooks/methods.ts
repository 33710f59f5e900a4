/** Reports what the methods of arrays, `Map`s and `Set`s read and write. */
import { Event, Key, Reg } from "../../protocol";
import { Effect } from "../../protocol/builtin-effects";
import { isList } from "../js/format-value";
import { R } from "../kernel/bridge";
import { grown } from "../tools/allocations";
import { access, accessRange, read } from "./access";
import {
  advanced,
  charge,
  chargeFor,
  isKeyed,
  isProxy,
  noteAdvance,
  readAll,
  reportAll,
  reportMore,
  reportNested,
} from "./collections";

/** Moving elements is a memory copy, far quicker than visiting them. */
const MOVE_DISCOUNT = 64;
const SHORT_TEXT = 256;

export const COLLECTIONS: { prototype: object }[] = [
  Array,
  Object.getPrototypeOf(Int8Array),
  Map,
  Set,
  WeakMap,
  WeakSet,
];

const BUILT_IN = new Set<unknown>(
  COLLECTIONS.flatMap(({ prototype }) =>
    Object.values(Object.getOwnPropertyDescriptors(prototype)).map(({ value }) => value),
  ),
);

/** A subclass's own method reports for itself, and may well be synchronised. */
export function isShared(target: object, name: string): boolean {
  if (!R[Reg.Shared] || isProxy(target)) return false;
  return name === "" || BUILT_IN.has((target as Record<string, unknown>)[name]);
}

/**
 * Called before a method with a built-in's name runs, with its first arguments. `name` is empty
 * where the method is not looked up on `target`, as in `super.set()`.
 */
export function method(
  target: unknown,
  name: string,
  effect: Effect,
  site: number,
  a?: unknown,
  b?: unknown,
  c?: unknown,
): void {
  if (typeof target === "string") chargeText(target, effect, a, b);
  else if (effect === Effect.Advance) {
    if (R[Reg.Shared]) advanced(target, site);
  } else if (isList(target)) {
    if (effect !== Effect.Append && effect !== Effect.RemoveLast)
      chargeList(target, effect, a, b, c);
    else if (effect === Effect.Append && R[Reg.CountAllocations]) grown(target, a);
    if (!isShared(target, name)) return;
    reportList(target, effect, site, a, b, c, readAll);
    if (name === "flat") reportNested(target, typeof a === "number" ? a : 1, site);
    // An array that is joined may hold itself, so only the first level is followed.
    else if (name === "join") reportNested(target, 1, site);
  } else if (isKeyed(target) || target instanceof WeakMap || target instanceof WeakSet) {
    if (effect === Effect.ReadAll) chargeFor(target);
    if (R[Reg.CountAllocations] && (name === "set" || name === "add") && isKeyed(target))
      grown(target, a);
    if (!isShared(target, name)) return;
    access(effect === Effect.Store ? Event.Write : Event.Read, target, Key.Size, site);
    if (effect === Effect.ReadAll && isKeyed(a) && a !== target) reportMore(a, site);
  } else if (R[Reg.Shared] && typeof target === "object" && target !== null) noteAdvance(target);
}

/** The same for a method that is known to be built in, with no steps counted. */
export function reportMethod(
  target: unknown,
  effect: Effect,
  site: number,
  [a, b, c]: unknown[],
): void {
  if (typeof target !== "object" || target === null || isProxy(target)) return;
  if (isList(target)) reportList(target, effect, site, a, b, c, reportAll);
  else if (isKeyed(target) || target instanceof WeakMap || target instanceof WeakSet) {
    access(effect === Effect.Store ? Event.Write : Event.Read, target, Key.Size, site);
  }
}

/** Gives the callback of `find` and its like, made to report each element that it is shown. */
export function reportingElements(
  target: unknown,
  callback: unknown,
  site: number,
  name = "",
): unknown {
  if (typeof callback !== "function" || !isList(target) || !isShared(target, name)) return callback;
  return function (this: unknown, ...args: [element: unknown, index: number]): unknown {
    if (typeof args[1] === "number") read(target, args[1], site);
    const result: unknown = callback.apply(this, args);
    if (name === "flatMap" && Array.isArray(result) && !isProxy(result)) reportMore(result, site);
    return result;
  };
}

function resolveIndex(index: unknown, length: number, fallback: number): number {
  if (typeof index !== "number" || Number.isNaN(index)) return fallback;
  return Math.trunc(index < 0 ? Math.max(length + index, 0) : Math.min(index, length));
}

/** The elements that a method goes through. */
function span(
  list: unknown[],
  effect: Effect,
  a: unknown,
  b: unknown,
  c: unknown,
): [number, number] {
  const { length } = list;
  switch (effect) {
    case Effect.Slice:
      return [resolveIndex(a, length, 0), resolveIndex(b, length, length)];
    case Effect.Fill:
      return [resolveIndex(b, length, 0), resolveIndex(c, length, length)];
    case Effect.At:
      return [resolveIndex(a, length, 0), resolveIndex(a, length, 0) + 1];
    case Effect.Search: {
      const from = resolveIndex(b, length, 0);
      return [from, list.indexOf(a, from) + 1 || length];
    }
    case Effect.SearchBackwards: {
      const last = resolveIndex(b, length, length - 1);
      return [Math.max(list.lastIndexOf(a, last), 0), last + 1];
    }
    case Effect.Store: {
      // A typed array's `set(source, offset)`.
      const from = resolveIndex(b, length, 0);
      return [from, Math.min(length, from + (isList(a) ? a.length : 0))];
    }
    case Effect.Visit:
    case Effect.Iterate:
    case Effect.Lookup:
      return [0, 0];
    default:
      return [0, length];
  }
}

function chargeText(text: string, effect: Effect, a: unknown, b: unknown): void {
  if (effect === Effect.Text) {
    chargeFor(text);
    if (typeof a === "number" && a > 0) charge(a / MOVE_DISCOUNT);
  } else if (effect === Effect.Search && text.length > SHORT_TEXT && typeof a === "string") {
    const from = resolveIndex(b, text.length, 0);
    charge(((text.indexOf(a, from) + 1 || text.length) - from) / 2);
  }
}

function chargeList(list: unknown[], effect: Effect, a: unknown, b: unknown, c: unknown): void {
  if (isProxy(list)) return;
  const [from, to] = span(list, effect, a, b, c);
  const count = Math.max(to - from, 0);
  const copies = effect === Effect.Fill || effect === Effect.Slice || effect === Effect.Store;
  if (effect === Effect.Reorder) charge(count * Math.log2(count + 1));
  else if (effect === Effect.Rearrange) charge(count / MOVE_DISCOUNT);
  else charge(copies && !Array.isArray(list) ? count / MOVE_DISCOUNT : count);
}

function reportList(
  list: unknown[],
  effect: Effect,
  site: number,
  a: unknown,
  b: unknown,
  c: unknown,
  readSource: (source: unknown, site: number) => void,
): void {
  const { length } = list;
  if (effect === Effect.Append || effect === Effect.RemoveLast) {
    access(Event.Write, list, Key.Length, site);
    const index = effect === Effect.Append ? length : length - 1;
    if (index >= 0) access(Event.Write, list, index, site);
    return;
  }
  if (effect === Effect.Rearrange) return access(Event.WriteAll, list, 0, site);
  if (effect === Effect.Concat || effect === Effect.Store) {
    for (const source of [a, b, c]) if (isList(source)) readSource(source, site);
  }

  const writes = effect === Effect.Reorder || effect === Effect.Fill || effect === Effect.Store;
  const range = span(list, effect, a, b, c);
  read(list, Key.Length, site);
  accessRange(writes ? Event.Write : Event.Read, list, range, site);
}
