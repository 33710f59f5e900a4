import type { Class } from "go/assert";
import { deepEqual } from "go/internal";
import type { Arg, Matcher } from "go/mock";
import { elementsOf, holds, matchesPattern, sizeOf, unpaired } from "../assert/collections";
import { brief } from "../assert/mismatch";

/** Known by identity, so that no argument is taken for a matcher because of its shape. */
const matchers = new WeakSet<object>();
const rests = new WeakSet<object>();

function matcher<V>(describe: () => string, matches: (value: V) => boolean): Matcher<V> {
  const made = Object.freeze({ describe, matches });
  matchers.add(made);
  return made;
}

export function isMatcher(want: unknown): want is Matcher<unknown> {
  return matchers.has(want as object);
}

export function isRest(want: unknown): boolean {
  return rests.has(want as object);
}

export function accepts(want: unknown, got: unknown): boolean {
  return isMatcher(want) ? want.matches(got) : deepEqual(got, want);
}

export function describe(want: unknown): string {
  return isMatcher(want) ? want.describe() : brief(want);
}

function called(name: string, ...args: unknown[]): () => string {
  return () => `${name}(${args.map(describe).join(", ")})`;
}

export function any(): Matcher<unknown> {
  return matcher(called("any"), () => true);
}

export function anyRest(): Matcher<unknown> {
  const made = matcher(called("anyRest"), () => true);
  rests.add(made);
  return made;
}

export function same<V>(want: V): Matcher<V> {
  return matcher(called("same", want), (got) => Object.is(got, want));
}

export function nil(): Matcher<unknown> {
  return matcher(called("nil"), (got) => got === null || got === undefined);
}

export function not<V>(unwanted: Arg<V>): Matcher<V> {
  return matcher(called("not", unwanted), (got) => !accepts(unwanted, got));
}

export function allOf<V>(...wants: Arg<V>[]): Matcher<V> {
  return matcher(called("allOf", ...wants), (got) => wants.every((want) => accepts(want, got)));
}

export function anyOf<V>(...wants: Arg<V>[]): Matcher<V> {
  return matcher(called("anyOf", ...wants), (got) => wants.some((want) => accepts(want, got)));
}

export function cond<V>(test: (value: V) => boolean, description = "cond(…)"): Matcher<V> {
  const matches = (got: V): boolean => {
    const answer: unknown = test(got);
    // A promise is truthy, so an async test would accept everything.
    if (typeof answer === "boolean") return answer;
    throw new TypeError(`cond's function gave ${brief(answer)}, want true or false`);
  };
  return matcher(() => description, matches);
}

export function instanceOf(want: Class): Matcher<unknown> {
  return matcher(
    () => `instanceOf(${want.name})`,
    (got) => got instanceof want,
  );
}

export function length(want: number): Matcher<unknown> {
  return matcher(called("length", want), (got) => sizeOf(got) === want);
}

export function regexp(pattern: RegExp): Matcher<unknown> {
  return matcher(called("regexp", pattern), (got) => matchesPattern(got, pattern));
}

export function contains(part: unknown): Matcher<unknown> {
  return matcher(called("contains", part), (got) =>
    isMatcher(part) ? (elementsOf(got) ?? []).some(part.matches) : holds(got, part) === true,
  );
}

export function inAnyOrder<V>(want: Iterable<V>): Matcher<Iterable<V>> {
  const wanted = [...want];
  return matcher(called("inAnyOrder", wanted), (got) => {
    const elements = elementsOf(got);
    return elements?.length === wanted.length && unpaired(elements, wanted).missing.length === 0;
  });
}

export function fields<V>(want: { [Key in keyof V]?: Arg<V[Key]> }): Matcher<V> {
  const wanted = Object.entries(want);
  const list = (): string => wanted.map(([key, part]) => `${key}: ${describe(part)}`).join(", ");
  return matcher(
    () => `fields({ ${list()} })`,
    (got) =>
      typeof got === "object" &&
      got !== null &&
      wanted.every(([key, part]) => accepts(part, Reflect.get(got, key))),
  );
}
