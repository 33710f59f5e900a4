import type { AnyFunction, MethodName, MethodSpy, Spy, SpyResult } from "go/mock";
import type { TB } from "go/testing";
import { replace } from "./replacement";

/** The record is kept apart from `fn`, so code that is handed `fn` cannot read or alter it. */
export function spyFunction<F extends AnyFunction = (...args: unknown[]) => void>(
  body?: F,
): Spy<F> {
  if (body !== undefined && typeof body !== "function")
    throw new TypeError("a spy wraps a function");
  const calls: unknown[][] = [];
  const results: SpyResult<unknown>[] = [];
  function fn(this: unknown, ...args: unknown[]): unknown {
    const at = calls.push(args) - 1;
    results.push({ kind: "running" });
    try {
      const value: unknown = body && Reflect.apply(body, this, args);
      results[at] = { kind: "returned", value };
      return value;
    } catch (error) {
      results[at] = { kind: "threw", error };
      throw error;
    }
  }
  return {
    fn: fn as unknown as F,
    get calls() {
      return calls.map((args) => [...args] as Parameters<F>);
    },
    get results() {
      return results.map((result) => ({ ...result }) as SpyResult<ReturnType<F>>);
    },
    get callCount() {
      return calls.length;
    },
  };
}

export function stub<O extends object, Key extends MethodName<O>>(
  t: TB,
  target: O,
  key: Key,
  body: NonNullable<O[Key]>,
): MethodSpy<O[Key]> {
  if (typeof t?.cleanup !== "function") throw new TypeError("spy and stub take t first");
  if (typeof target[key] !== "function") throw new TypeError(`${String(key)} is not a method`);
  if (typeof body !== "function") throw new TypeError("a stub needs a function to call instead");
  const made = spyFunction(body as unknown as AnyFunction);
  const restore = replace(target, key, made.fn);
  t.cleanup(restore);
  return Object.assign(made, { restore }) as unknown as MethodSpy<O[Key]>;
}

export function spy<O extends object, Key extends MethodName<O>>(
  t: TB,
  target: O,
  key: Key,
): MethodSpy<O[Key]> {
  return stub(t, target, key, target?.[key] as NonNullable<O[Key]>);
}
