/** The checks of `go/assert`, each of which stops the test if it fails. */
declare module "go/require" {
  import type { Class, Condition, Container, Ordered, Sized, Thrown } from "go/assert";
  import type { TB } from "go/testing";

  /**
   * Deep equality, as in `t.equal`. Text of several lines and large values are shown as a line
   * diff. Stops the test otherwise.
   *
   * ```ts
   * test("equal", (t) => {
   *   require.equal(t, "a,b".split(","), ["a", "b"]);
   * });
   * ```
   */
  export function equal<V>(t: TB, got: V, want: V, message?: string): void;

  /**
   * The two are not deeply equal. Stops the test otherwise.
   *
   * ```ts
   * test("notEqual", (t) => {
   *   require.notEqual(t, [1, 2].toReversed(), [1, 2]);
   * });
   * ```
   */
  export function notEqual<V>(t: TB, got: V, other: V, message?: string): void;

  /**
   * The very same object or value, by `Object.is`. Stops the test otherwise.
   *
   * ```ts
   * test("same", (t) => {
   *   const seats = [3, 1];
   *   require.same(t, seats.sort(), seats);
   * });
   * ```
   */
  export function same<V>(t: TB, got: V, want: V, message?: string): void;

  /**
   * Not the same object, though it may be an equal one. Stops the test otherwise.
   *
   * ```ts
   * test("notSame", (t) => {
   *   const seats = [3, 1];
   *   require.notSame(t, seats.slice(), seats);
   * });
   * ```
   */
  export function notSame<V>(t: TB, got: V, other: V, message?: string): void;

  /**
   * Exactly `true`: a value that is only truthy, such as a promise, fails. Stops the test
   * otherwise. Narrows the type of `got`.
   *
   * ```ts
   * test("isTrue", (t) => {
   *   require.isTrue(t, Number.isInteger(4));
   * });
   * ```
   */
  export function isTrue(t: TB, got: boolean, message?: string): asserts got;

  /**
   * Exactly `false`. Stops the test otherwise.
   *
   * ```ts
   * test("isFalse", (t) => {
   *   require.isFalse(t, Number.isInteger(0.5));
   * });
   * ```
   */
  export function isFalse(t: TB, got: boolean, message?: string): void;

  /**
   * `null` or `undefined`. Stops the test otherwise.
   *
   * ```ts
   * test("nil", (t) => {
   *   require.nil(t, background().err());
   * });
   * ```
   */
  export function nil(t: TB, got: unknown, message?: string): void;

  /**
   * Neither `null` nor `undefined`. Stops the test otherwise. Narrows the type of `got`.
   *
   * ```ts
   * test("notNil", (t) => {
   *   require.notNil(t, [4, 7].find((n) => n > 5));
   * });
   * ```
   */
  export function notNil<V>(t: TB, got: V, message?: string): asserts got is NonNullable<V>;

  /**
   * An instance of the class, or of one that extends it. Stops the test otherwise. Narrows the type
   * of `got`.
   *
   * ```ts
   * test("instanceOf", (t) => {
   *   require.instanceOf(t, JSON.parse("[]"), Array);
   * });
   * ```
   */
  export function instanceOf<V>(
    t: TB,
    got: unknown,
    want: Class<V>,
    message?: string,
  ): asserts got is V;

  /**
   * Its `length` or `size` is `want`. Stops the test otherwise.
   *
   * ```ts
   * test("length", (t) => {
   *   require.length(t, new Set([1, 1, 2]), 2);
   * });
   * ```
   */
  export function length(t: TB, got: Sized, want: number, message?: string): void;

  /**
   * Its `length` or `size` is 0. Stops the test otherwise.
   *
   * ```ts
   * test("empty", (t) => {
   *   require.empty(t, "  ".trim());
   * });
   * ```
   */
  export function empty(t: TB, got: Sized, message?: string): void;

  /**
   * Its `length` or `size` is above 0. Stops the test otherwise.
   *
   * ```ts
   * test("notEmpty", (t) => {
   *   require.notEmpty(t, Object.keys({ id: 1 }));
   * });
   * ```
   */
  export function notEmpty(t: TB, got: Sized, message?: string): void;

  /**
   * A string has the substring, a `Map` the key, or a collection a deeply equal element. Stops the
   * test otherwise.
   *
   * ```ts
   * test("contains", (t) => {
   *   require.contains(t, "night ferry", "ferry");
   *   require.contains(t, [{ id: 1 }, { id: 2 }], { id: 2 });
   * });
   * ```
   */
  export function contains<V>(t: TB, got: Container<V>, part: V, message?: string): void;

  /**
   * A string or collection lacks what `contains` looks for. Stops the test otherwise.
   *
   * ```ts
   * test("notContains", (t) => {
   *   require.notContains(t, new Map([["ada", 1]]), "bob");
   * });
   * ```
   */
  export function notContains<V>(t: TB, got: Container<V>, part: V, message?: string): void;

  /**
   * The same elements, each as often, in any order: for results that tasks deliver as they finish.
   * Stops the test otherwise.
   *
   * ```ts
   * test("elementsMatch", (t) => {
   *   require.elementsMatch(t, [3, 1, 1], [1, 3, 1]);
   * });
   * ```
   */
  export function elementsMatch<V>(
    t: TB,
    got: Iterable<V>,
    want: Iterable<V>,
    message?: string,
  ): void;

  /**
   * Every element of `got` is in `want`, and no more often than there. Stops the test otherwise.
   *
   * ```ts
   * test("subset", (t) => {
   *   require.subset(t, ["red"], ["red", "green"]);
   * });
   * ```
   */
  export function subset<V>(t: TB, got: Iterable<V>, want: Iterable<V>, message?: string): void;

  /**
   * No further than `delta` from `want`. `NaN` is near nothing. Stops the test otherwise.
   *
   * ```ts
   * test("inDelta", (t) => {
   *   require.inDelta(t, 0.1 + 0.2, 0.3, 1e-9);
   * });
   * ```
   */
  export function inDelta(t: TB, got: number, want: number, delta: number, message?: string): void;

  /**
   * No further from `want` than the fraction `epsilon` of it. Stops the test otherwise.
   *
   * ```ts
   * test("inEpsilon", (t) => {
   *   require.inEpsilon(t, 1015, 1000, 0.02);
   * });
   * ```
   */
  export function inEpsilon(
    t: TB,
    got: number,
    want: number,
    epsilon: number,
    message?: string,
  ): void;

  /**
   * `got > bound`. Stops the test otherwise.
   *
   * ```ts
   * test("greater", (t) => {
   *   require.greater(t, Math.PI, 3);
   * });
   * ```
   */
  export function greater(t: TB, got: Ordered, bound: Ordered, message?: string): void;

  /**
   * `got >= bound`. Stops the test otherwise.
   *
   * ```ts
   * test("greaterOrEqual", (t) => {
   *   require.greaterOrEqual(t, Math.abs(-2), 2);
   * });
   * ```
   */
  export function greaterOrEqual(t: TB, got: Ordered, bound: Ordered, message?: string): void;

  /**
   * `got < bound`. Stops the test otherwise.
   *
   * ```ts
   * test("less", (t) => {
   *   require.less(t, "apple", "pear");
   * });
   * ```
   */
  export function less(t: TB, got: Ordered, bound: Ordered, message?: string): void;

  /**
   * `got <= bound`. Stops the test otherwise.
   *
   * ```ts
   * test("lessOrEqual", (t) => {
   *   require.lessOrEqual(t, Math.min(9, 4), 4);
   * });
   * ```
   */
  export function lessOrEqual(t: TB, got: Ordered, bound: Ordered, message?: string): void;

  /**
   * In ascending order. Neighbours may be equal. Stops the test otherwise.
   *
   * ```ts
   * test("sorted", (t) => {
   *   require.sorted(t, [1, 2, 2, 10]);
   * });
   * ```
   */
  export function sorted(t: TB, got: Iterable<Ordered>, message?: string): void;

  /**
   * The pattern matches somewhere in the string. Stops the test otherwise.
   *
   * ```ts
   * test("regexp", (t) => {
   *   require.regexp(t, "order 66", /\d+$/);
   * });
   * ```
   */
  export function regexp(t: TB, got: string, pattern: RegExp, message?: string): void;

  /**
   * The pattern matches nowhere in the string. Stops the test otherwise.
   *
   * ```ts
   * test("notRegexp", (t) => {
   *   require.notRegexp(t, "card ****", /\d/);
   * });
   * ```
   */
  export function notRegexp(t: TB, got: string, pattern: RegExp, message?: string): void;

  /**
   * The function throws, and what it throws fits `want` if that is given. For an async function,
   * use `rejects`. Stops the test otherwise.
   *
   * ```ts
   * test("throws", (t) => {
   *   require.throws(t, () => JSON.parse("{"), SyntaxError);
   * });
   * ```
   */
  export function throws(t: TB, body: () => unknown, want?: Thrown, message?: string): void;

  /**
   * The function returns. For an async function, use `notRejects`. Stops the test otherwise.
   *
   * ```ts
   * test("notThrows", (t) => {
   *   require.notThrows(t, () => JSON.parse("{}"));
   * });
   * ```
   */
  export function notThrows(t: TB, body: () => unknown, message?: string): void;

  /**
   * The promise or async function fails, and its error fits `want` if that is given. Await it. A
   * failure stops the test.
   *
   * ```ts
   * test("rejects", async (t) => {
   *   const queue = chan<number>();
   *   queue.close();
   *   await require.rejects(t, () => queue.send(1), "closed channel");
   * });
   * ```
   */
  export function rejects(
    t: TB,
    work: PromiseLike<unknown> | (() => unknown),
    want?: Thrown,
    message?: string,
  ): Promise<void>;

  /**
   * The promise or async function succeeds. Await it. A failure stops the test.
   *
   * ```ts
   * test("notRejects", async (t) => {
   *   await require.notRejects(t, sleep(10));
   * });
   * ```
   */
  export function notRejects(
    t: TB,
    work: PromiseLike<unknown> | (() => unknown),
    message?: string,
  ): Promise<void>;

  /**
   * It is the very error `target`, or wraps it through `cause` or an `AggregateError`. Stops the
   * test otherwise.
   *
   * ```ts
   * test("errorIs", (t) => {
   *   require.errorIs(t, new Error("fetch", { cause: Canceled }), Canceled);
   * });
   * ```
   */
  export function errorIs(t: TB, got: unknown, target: Error, message?: string): void;

  /**
   * It neither is `target` nor wraps it. Stops the test otherwise.
   *
   * ```ts
   * test("notErrorIs", (t) => {
   *   require.notErrorIs(t, Canceled, DeadlineExceeded);
   * });
   * ```
   */
  export function notErrorIs(t: TB, got: unknown, target: Error, message?: string): void;

  /**
   * It is, or wraps, an instance of the class. Stops the test otherwise.
   *
   * ```ts
   * test("errorAs", (t) => {
   *   require.errorAs(t, new Error("load", { cause: new RangeError("page 0") }), RangeError);
   * });
   * ```
   */
  export function errorAs(t: TB, got: unknown, target: Class<Error>, message?: string): void;

  /**
   * Its message contains the text. Stops the test otherwise.
   *
   * ```ts
   * test("errorContains", (t) => {
   *   require.errorContains(t, new Error("disk is full"), "full");
   * });
   * ```
   */
  export function errorContains(t: TB, got: unknown, text: string, message?: string): void;

  /**
   * The condition holds within `waitFor` virtual milliseconds. It is asked at once, every `tick`
   * and at the end. Await it. Waiting orders nothing, so what it reads must be synchronised. A
   * failure stops the test.
   *
   * ```ts
   * test("eventually", async (t) => {
   *   const inbox = chan<string>(1);
   *   afterFunc(300, () => inbox.send("hello"));
   *   await require.eventually(t, () => inbox.length === 1, 1000, 50);
   * });
   * ```
   */
  export function eventually(
    t: TB,
    condition: Condition,
    waitFor: number,
    tick: number,
    message?: string,
  ): Promise<void>;

  /**
   * The condition is false each time it is asked, as `eventually` asks, for `waitFor` virtual
   * milliseconds. Await it. A failure stops the test.
   *
   * ```ts
   * test("never", async (t) => {
   *   const inbox = chan<string>(1);
   *   await require.never(t, () => inbox.length > 0, 1000, 50);
   * });
   * ```
   */
  export function never(
    t: TB,
    condition: Condition,
    waitFor: number,
    tick: number,
    message?: string,
  ): Promise<void>;
}
