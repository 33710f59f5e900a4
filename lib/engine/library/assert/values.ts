import type { Class } from "go/assert";
import { deepEqual } from "go/internal";
import type { TB } from "go/testing";
import { matchesPattern } from "./collections";
import { brief, mismatch } from "./mismatch";
import { check, report } from "./report";

export function equal<V>(t: TB, got: V, want: V, message?: string): boolean {
  return report(t, mismatch(got, want), message);
}

export function notEqual<V>(t: TB, got: V, other: V, message?: string): boolean {
  return check(t, !deepEqual(got, other), got, () => "anything else", message);
}

export function same<V>(t: TB, got: V, want: V, message?: string): boolean {
  const wanted = (): string =>
    typeof want === "object" && deepEqual(got, want)
      ? "the same object and not an equal one"
      : brief(want);
  return check(t, Object.is(got, want), got, wanted, message);
}

export function notSame<V>(t: TB, got: V, other: V, message?: string): boolean {
  return check(t, !Object.is(got, other), got, () => "another one", message);
}

export function isTrue(t: TB, got: boolean, message?: string): boolean {
  return check(t, got === true, got, () => "true", message);
}

export function isFalse(t: TB, got: boolean, message?: string): boolean {
  return check(t, got === false, got, () => "false", message);
}

export function nil(t: TB, got: unknown, message?: string): boolean {
  return check(t, got === null || got === undefined, got, () => "null or undefined", message);
}

export function notNil(t: TB, got: unknown, message?: string): boolean {
  return check(t, got !== null && got !== undefined, got, () => "a value", message);
}

export function instanceOf(t: TB, got: unknown, want: Class, message?: string): boolean {
  return check(t, got instanceof want, got, () => `an instance of ${want.name}`, message);
}

export function regexp(t: TB, got: string, pattern: RegExp, message?: string): boolean {
  return check(t, matchesPattern(got, pattern), got, () => `a match for ${pattern}`, message);
}

export function notRegexp(t: TB, got: string, pattern: RegExp, message?: string): boolean {
  const passed = typeof got === "string" && !matchesPattern(got, pattern);
  return check(t, passed, got, () => `a string with no match for ${pattern}`, message);
}
