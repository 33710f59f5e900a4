import type { Container, Sized } from "go/assert";
import type { TB } from "go/testing";
import { elementsOf, holds, sizeOf, unpaired } from "./collections";
import { brief } from "./mismatch";
import { check, report } from "./report";

export function length(t: TB, got: Sized, want: number, message?: string): boolean {
  const size = sizeOf(got);
  if (size === undefined) return check(t, false, got, () => `something of length ${want}`, message);
  const problem = size === want ? undefined : `got length ${size}, want ${want}: ${brief(got)}`;
  return report(t, problem, message);
}

export function empty(t: TB, got: Sized, message?: string): boolean {
  return check(t, sizeOf(got) === 0, got, () => "something empty", message);
}

export function notEmpty(t: TB, got: Sized, message?: string): boolean {
  return check(t, (sizeOf(got) ?? 0) > 0, got, () => "a length above 0", message);
}

export function contains<V>(t: TB, got: Container<V>, part: V, message?: string): boolean {
  const wanted = (): string => `something that contains ${brief(part)}`;
  return check(t, holds(got, part) === true, got, wanted, message);
}

export function notContains<V>(t: TB, got: Container<V>, part: V, message?: string): boolean {
  const wanted = (): string => `a string or collection without ${brief(part)}`;
  return check(t, holds(got, part) === false, got, wanted, message);
}

/** A `Map` is compared by its entries, as its type says. */
function membersOf(value: unknown): unknown[] | undefined {
  const elements = elementsOf(value);
  return value instanceof Map ? [...value] : elements;
}

function comparison(headline: string, countsMissing: boolean) {
  return <V>(t: TB, got: Iterable<V>, want: Iterable<V>, message?: string): boolean => {
    const [gotList, wantList] = [membersOf(got), membersOf(want)];
    if (!wantList) throw new TypeError(`${brief(want)} is not a collection`);
    if (!gotList) return check(t, false, got, () => "a collection", message);
    const { extra, missing } = unpaired(gotList, wantList);
    const lines = [headline];
    if (countsMissing && missing.length > 0) lines.push(`missing: ${brief(missing)}`);
    if (extra.length > 0) lines.push(`extra:   ${brief(extra)}`);
    return report(t, lines.length > 1 ? lines.join("\n") : undefined, message);
  };
}

export const elementsMatch = comparison("the elements differ", true);
export const subset = comparison("the elements are not a subset", false);
