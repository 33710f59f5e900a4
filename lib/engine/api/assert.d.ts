/** Checks that fail the test and go on. Each says whether it passed; `message` heads a failure. */
declare module "go/assert" {
  import type { TB } from "go/testing";

  /** A class whose instances are `V`s. */
  export type Class<V = unknown> = abstract new (...args: never[]) => V;
  /** A string, an array, a `Map`, a `Set`, a channel, or anything else that counts its contents. */
  export type Sized = { readonly length: number } | { readonly size: number };
  /** What `contains` looks in. */
  export type Container<V> = ReadonlyMap<V, unknown> | Iterable<V>;
  /** What has an order. Only two of the same kind are compared. */
  export type Ordered = number | bigint | string | Date;
  /** Part of an error's message, a pattern for it, or a class or an error that it is or wraps. */
  export type Thrown = string | RegExp | Class<Error> | Error;
  /** What `eventually` and `never` ask. */
  export type Condition = () => boolean | Promise<boolean>;

  /**
   * Deep equality, as in `t.equal`. Text of several lines and large values are shown as a line
   * diff.
   *
   * ```ts
   * test("equal", (t) => {
   *   assert.equal(t, "a,b".split(","), ["a", "b"]);
   * });
   * ```
   */
  export function equal<V>(t: TB, got: V, want: V, message?: string): boolean;

  /**
   * The two are not deeply equal.
   *
   * ```ts
   * test("notEqual", (t) => {
   *   assert.notEqual(t, [1, 2].toReversed(), [1, 2]);
   * });
   * ```
   */
  export function notEqual<V>(t: TB, got: V, other: V, message?: string): boolean;

  /**
   * The very same object or value, by `Object.is`.
   *
   * ```ts
   * test("same", (t) => {
   *   const seats = [3, 1];
   *   assert.same(t, seats.sort(), seats);
   * });
   * ```
   */
  export function same<V>(t: TB, got: V, want: V, message?: string): boolean;

  /**
   * Not the same object, though it may be an equal one.
   *
   * ```ts
   * test("notSame", (t) => {
   *   const seats = [3, 1];
   *   assert.notSame(t, seats.slice(), seats);
   * });
   * ```
   */
  export function notSame<V>(t: TB, got: V, other: V, message?: string): boolean;

  /**
   * Exactly `true`: a value that is only truthy, such as a promise, fails.
   *
   * ```ts
   * test("isTrue", (t) => {
   *   assert.isTrue(t, Number.isInteger(4));
   * });
   * ```
   */
  export function isTrue(t: TB, got: boolean, message?: string): boolean;

  /**
   * Exactly `false`.
   *
   * ```ts
   * test("isFalse", (t) => {
   *   assert.isFalse(t, Number.isInteger(0.5));
   * });
   * ```
   */
  export function isFalse(t: TB, got: boolean, message?: string): boolean;

  /**
   * `null` or `undefined`.
   *
   * ```ts
   * test("nil", (t) => {
   *   assert.nil(t, background().err());
   * });
   * ```
   */
  export function nil(t: TB, got: unknown, message?: string): boolean;

  /**
   * Neither `null` nor `undefined`.
   *
   * ```ts
   * test("notNil", (t) => {
   *   assert.notNil(t, [4, 7].find((n) => n > 5));
   * });
   * ```
   */
  export function notNil(t: TB, got: unknown, message?: string): boolean;

  /**
   * An instance of the class, or of one that extends it.
   *
   * ```ts
   * test("instanceOf", (t) => {
   *   assert.instanceOf(t, JSON.parse("[]"), Array);
   * });
   * ```
   */
  export function instanceOf(t: TB, got: unknown, want: Class, message?: string): boolean;

  /**
   * Its `length` or `size` is `want`.
   *
   * ```ts
   * test("length", (t) => {
   *   assert.length(t, new Set([1, 1, 2]), 2);
   * });
   * ```
   */
  export function length(t: TB, got: Sized, want: number, message?: string): boolean;

  /**
   * Its `length` or `size` is 0.
   *
   * ```ts
   * test("empty", (t) => {
   *   assert.empty(t, "  ".trim());
   * });
   * ```
   */
  export function empty(t: TB, got: Sized, message?: string): boolean;

  /**
   * Its `length` or `size` is above 0.
   *
   * ```ts
   * test("notEmpty", (t) => {
   *   assert.notEmpty(t, Object.keys({ id: 1 }));
   * });
   * ```
   */
  export function notEmpty(t: TB, got: Sized, message?: string): boolean;

  /**
   * A string has the substring, a `Map` the key, or a collection a deeply equal element.
   *
   * ```ts
   * test("contains", (t) => {
   *   assert.contains(t, "night ferry", "ferry");
   *   assert.contains(t, [{ id: 1 }, { id: 2 }], { id: 2 });
   * });
   * ```
   */
  export function contains<V>(t: TB, got: Container<V>, part: V, message?: string): boolean;

  /**
   * A string or collection lacks what `contains` looks for.
   *
   * ```ts
   * test("notContains", (t) => {
   *   assert.notContains(t, new Map([["ada", 1]]), "bob");
   * });
   * ```
   */
  export function notContains<V>(t: TB, got: Container<V>, part: V, message?: string): boolean;

  /**
   * The same elements, each as often, in any order: for results that tasks deliver as they finish.
   *
   * ```ts
   * test("elementsMatch", (t) => {
   *   assert.elementsMatch(t, [3, 1, 1], [1, 3, 1]);
   * });
   * ```
   */
  export function elementsMatch<V>(
    t: TB,
    got: Iterable<V>,
    want: Iterable<V>,
    message?: string,
  ): boolean;

  /**
   * Every element of `got` is in `want`, and no more often than there.
   *
   * ```ts
   * test("subset", (t) => {
   *   assert.subset(t, ["red"], ["red", "green"]);
   * });
   * ```
   */
  export function subset<V>(t: TB, got: Iterable<V>, want: Iterable<V>, message?: string): boolean;

  /**
   * No further than `delta` from `want`. `NaN` is near nothing.
   *
   * ```ts
   * test("inDelta", (t) => {
   *   assert.inDelta(t, 0.1 + 0.2, 0.3, 1e-9);
   * });
   * ```
   */
  export function inDelta(
    t: TB,
    got: number,
    want: number,
    delta: number,
    message?: string,
  ): boolean;

  /**
   * No further from `want` than the fraction `epsilon` of it.
   *
   * ```ts
   * test("inEpsilon", (t) => {
   *   assert.inEpsilon(t, 1015, 1000, 0.02);
   * });
   * ```
   */
  export function inEpsilon(
    t: TB,
    got: number,
    want: number,
    epsilon: number,
    message?: string,
  ): boolean;

  /**
   * `got > bound`.
   *
   * ```ts
   * test("greater", (t) => {
   *   assert.greater(t, Math.PI, 3);
   * });
   * ```
   */
  export function greater(t: TB, got: Ordered, bound: Ordered, message?: string): boolean;

  /**
   * `got >= bound`.
   *
   * ```ts
   * test("greaterOrEqual", (t) => {
   *   assert.greaterOrEqual(t, Math.abs(-2), 2);
   * });
   * ```
   */
  export function greaterOrEqual(t: TB, got: Ordered, bound: Ordered, message?: string): boolean;

  /**
   * `got < bound`.
   *
   * ```ts
   * test("less", (t) => {
   *   assert.less(t, "apple", "pear");
   * });
   * ```
   */
  export function less(t: TB, got: Ordered, bound: Ordered, message?: string): boolean;

  /**
   * `got <= bound`.
   *
   * ```ts
   * test("lessOrEqual", (t) => {
   *   assert.lessOrEqual(t, Math.min(9, 4), 4);
   * });
   * ```
   */
  export function lessOrEqual(t: TB, got: Ordered, bound: Ordered, message?: string): boolean;

  /**
   * In ascending order. Neighbours may be equal.
   *
   * ```ts
   * test("sorted", (t) => {
   *   assert.sorted(t, [1, 2, 2, 10]);
   * });
   * ```
   */
  export function sorted(t: TB, got: Iterable<Ordered>, message?: string): boolean;

  /**
   * The pattern matches somewhere in the string.
   *
   * ```ts
   * test("regexp", (t) => {
   *   assert.regexp(t, "order 66", /\d+$/);
   * });
   * ```
   */
  export function regexp(t: TB, got: string, pattern: RegExp, message?: string): boolean;

  /**
   * The pattern matches nowhere in the string.
   *
   * ```ts
   * test("notRegexp", (t) => {
   *   assert.notRegexp(t, "card ****", /\d/);
   * });
   * ```
   */
  export function notRegexp(t: TB, got: string, pattern: RegExp, message?: string): boolean;

  /**
   * The function throws, and what it throws fits `want` if that is given. For an async function,
   * use `rejects`.
   *
   * ```ts
   * test("throws", (t) => {
   *   assert.throws(t, () => JSON.parse("{"), SyntaxError);
   * });
   * ```
   */
  export function throws(t: TB, body: () => unknown, want?: Thrown, message?: string): boolean;

  /**
   * The function returns. For an async function, use `notRejects`.
   *
   * ```ts
   * test("notThrows", (t) => {
   *   assert.notThrows(t, () => JSON.parse("{}"));
   * });
   * ```
   */
  export function notThrows(t: TB, body: () => unknown, message?: string): boolean;

  /**
   * The promise or async function fails, and its error fits `want` if that is given. Await it.
   *
   * ```ts
   * test("rejects", async (t) => {
   *   const queue = chan<number>();
   *   queue.close();
   *   await assert.rejects(t, () => queue.send(1), "closed channel");
   * });
   * ```
   */
  export function rejects(
    t: TB,
    work: PromiseLike<unknown> | (() => unknown),
    want?: Thrown,
    message?: string,
  ): Promise<boolean>;

  /**
   * The promise or async function succeeds. Await it.
   *
   * ```ts
   * test("notRejects", async (t) => {
   *   await assert.notRejects(t, sleep(10));
   * });
   * ```
   */
  export function notRejects(
    t: TB,
    work: PromiseLike<unknown> | (() => unknown),
    message?: string,
  ): Promise<boolean>;

  /**
   * It is the very error `target`, or wraps it through `cause` or an `AggregateError`.
   *
   * ```ts
   * test("errorIs", (t) => {
   *   assert.errorIs(t, new Error("fetch", { cause: Canceled }), Canceled);
   * });
   * ```
   */
  export function errorIs(t: TB, got: unknown, target: Error, message?: string): boolean;

  /**
   * It neither is `target` nor wraps it.
   *
   * ```ts
   * test("notErrorIs", (t) => {
   *   assert.notErrorIs(t, Canceled, DeadlineExceeded);
   * });
   * ```
   */
  export function notErrorIs(t: TB, got: unknown, target: Error, message?: string): boolean;

  /**
   * It is, or wraps, an instance of the class.
   *
   * ```ts
   * test("errorAs", (t) => {
   *   assert.errorAs(t, new Error("load", { cause: new RangeError("page 0") }), RangeError);
   * });
   * ```
   */
  export function errorAs(t: TB, got: unknown, target: Class<Error>, message?: string): boolean;

  /**
   * Its message contains the text.
   *
   * ```ts
   * test("errorContains", (t) => {
   *   assert.errorContains(t, new Error("disk is full"), "full");
   * });
   * ```
   */
  export function errorContains(t: TB, got: unknown, text: string, message?: string): boolean;

  /**
   * The condition holds within `waitFor` virtual milliseconds. It is asked at once, every `tick`
   * and at the end. Await it. Waiting orders nothing, so what it reads must be synchronised.
   *
   * ```ts
   * test("eventually", async (t) => {
   *   const inbox = chan<string>(1);
   *   afterFunc(300, () => inbox.send("hello"));
   *   await assert.eventually(t, () => inbox.length === 1, 1000, 50);
   * });
   * ```
   */
  export function eventually(
    t: TB,
    condition: Condition,
    waitFor: number,
    tick: number,
    message?: string,
  ): Promise<boolean>;

  /**
   * The condition is false each time it is asked, as `eventually` asks, for `waitFor` virtual
   * milliseconds. Await it.
   *
   * ```ts
   * test("never", async (t) => {
   *   const inbox = chan<string>(1);
   *   await assert.never(t, () => inbox.length > 0, 1000, 50);
   * });
   * ```
   */
  export function never(
    t: TB,
    condition: Condition,
    waitFor: number,
    tick: number,
    message?: string,
  ): Promise<boolean>;
}
