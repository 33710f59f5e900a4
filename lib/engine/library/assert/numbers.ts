import type { Ordered } from "go/assert";
import type { TB } from "go/testing";
import { elementsOf } from "./collections";
import { brief } from "./mismatch";
import { check, report } from "./report";

/** JavaScript would also order `null` against 1, or "10" against 9. */
function comparable(a: unknown, b: unknown): boolean {
  if (a instanceof Date) return b instanceof Date;
  return typeof a === typeof b && ["number", "bigint", "string"].includes(typeof a);
}

function ordering(words: string, holds: (got: Ordered, bound: Ordered) => boolean) {
  return (t: TB, got: Ordered, bound: Ordered, message?: string): boolean => {
    const passed = comparable(got, bound) && holds(got, bound);
    return check(t, passed, got, () => `${words} ${brief(bound)}`, message);
  };
}

export const greater = ordering("more than", (got, bound) => got > bound);
export const greaterOrEqual = ordering("at least", (got, bound) => got >= bound);
export const less = ordering("less than", (got, bound) => got < bound);
export const lessOrEqual = ordering("at most", (got, bound) => got <= bound);

export function sorted(t: TB, got: Iterable<Ordered>, message?: string): boolean {
  const list = elementsOf(got) as Ordered[] | undefined;
  if (!list) return check(t, false, got, () => "a collection", message);
  const at = list.findIndex(
    (next, index) => index > 0 && !(comparable(list[index - 1], next) && list[index - 1] <= next),
  );
  const wanted = (): string =>
    `ascending order, but ${brief(list[at])} at index ${at} follows ${brief(list[at - 1])}`;
  return at < 0 ? report(t, undefined) : check(t, false, list, wanted, message);
}

function isWithin(got: number, want: number, distance: number): boolean {
  if (!Number.isFinite(got) || !Number.isFinite(want)) return got === want;
  return Math.abs(got - want) <= distance;
}

function requireTolerance(name: string, tolerance: number): void {
  if (!(tolerance >= 0)) throw new RangeError(`${name} must be 0 or more, not ${brief(tolerance)}`);
}

export function inDelta(
  t: TB,
  got: number,
  want: number,
  delta: number,
  message?: string,
): boolean {
  requireTolerance("delta", delta);
  return check(t, isWithin(got, want, delta), got, () => `${want} ± ${delta}`, message);
}

export function inEpsilon(
  t: TB,
  got: number,
  want: number,
  epsilon: number,
  message?: string,
): boolean {
  requireTolerance("epsilon", epsilon);
  const passed = isWithin(got, want, Math.abs(want) * epsilon);
  return check(t, passed, got, () => `${want} within a relative error of ${epsilon}`, message);
}
