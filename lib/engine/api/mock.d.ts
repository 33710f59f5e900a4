/** Mocks with expectations, matchers for their arguments, spies and stubs. */
declare module "go/mock" {
  import type { Class } from "go/assert";
  import type { TB } from "go/testing";

  /** Any function at all. */
  export type AnyFunction = (...args: never[]) => unknown;

  /** The names of an object's methods, and of its properties that hold functions. */
  export type MethodName<O> = {
    [Key in keyof O]-?: 0 extends 1 & O[Key]
      ? never
      : NonNullable<O[Key]> extends AnyFunction
        ? Key
        : never;
  }[keyof O] &
    keyof O;

  /** Stands for an argument in an expectation. Make your own with `cond`. */
  export interface Matcher<V> {
    /** Whether it accepts the value. */
    readonly matches: (value: V) => boolean;
    /** How messages show it. */
    readonly describe: () => string;
  }

  /** A matcher, or a value that the argument must deeply equal. */
  export type Arg<V> = V | Matcher<V>;

  /** A call that is expected: once, unless a count says otherwise. */
  export interface Expectation<Args extends unknown[], Result> {
    /** Answers with this value. An async method's promise resolves to it. */
    returns(value: Result | Awaited<Result>): this;
    /** Answers by throwing. An async method's promise is rejected. */
    throws(error: unknown): this;
    /** Answers with what `body` gives. It runs in the calling task. */
    doAndReturn(body: (...args: Args) => Result | Awaited<Result>): this;
    /** Runs `body` before answering, in the calling task. An async method awaits it. */
    do(body: (...args: Args) => unknown): this;
    /** Exactly `count` calls. */
    times(count: number): this;
    /** At least `count` calls, with no upper limit unless `maxTimes` sets one. */
    minTimes(count: number): this;
    /** At most `count` calls, and none need come unless `minTimes` says so. */
    maxTimes(count: number): this;
    /** Any number of calls, or none. */
    anyTimes(): this;
    /** May come only once these have had their calls, after which they may not come again. */
    after(...earlier: AnyExpectation[]): this;
  }

  /** An expectation of any method. */
  export interface AnyExpectation {
    /** As in `Expectation`. */
    anyTimes(): unknown;
  }

  type Expect<Args extends unknown[], Result> = (
    ...args: { [At in keyof Args]: Arg<Args[At]> }
  ) => Expectation<Args, Result>;

  /** TypeScript can only take a fixed number of overloads apart: here, the last six. */
  type ExpectEach<F> =
    F extends Overloads<
      infer A1,
      infer R1,
      infer A2,
      infer R2,
      infer A3,
      infer R3,
      infer A4,
      infer R4,
      infer A5,
      infer R5,
      infer A6,
      infer R6
    >
      ? Expect<A1, R1> &
          Expect<A2, R2> &
          Expect<A3, R3> &
          Expect<A4, R4> &
          Expect<A5, R5> &
          Expect<A6, R6>
      : never;

  interface Overloads<
    A1 extends unknown[],
    R1,
    A2 extends unknown[],
    R2,
    A3 extends unknown[],
    R3,
    A4 extends unknown[],
    R4,
    A5 extends unknown[],
    R5,
    A6 extends unknown[],
    R6,
  > {
    /** The first. */
    (...args: A1): R1;
    /** The second. */
    (...args: A2): R2;
    /** The third. */
    (...args: A3): R3;
    /** The fourth. */
    (...args: A4): R4;
    /** The fifth. */
    (...args: A5): R5;
    /** The sixth. */
    (...args: A6): R6;
  }

  /** A mock's methods, each of which adds an expectation of a call with those arguments. */
  export type Recorder<M> = { [Key in MethodName<M>]: ExpectEach<NonNullable<M[Key]>> };

  /** Types are gone when the code runs, so a mock is told which methods give promises. */
  export type Kinds<I> = {
    [Key in keyof Pick<I, MethodName<I>>]: NonNullable<I[Key]> extends (
      ...args: never[]
    ) => PromiseLike<unknown>
      ? "async" | Loose<I[Key]>
      : "sync";
  };

  /** A method that gives `any` or `never` may be of either kind. */
  type Loose<F> = NonNullable<F> extends (...args: never[]) => string ? "sync" : never;

  /** The values of an interface's plain properties, if it needs any. */
  export type Properties<I, Plain = Omit<I, MethodName<I>>> =
    Partial<Plain> extends Plain ? [properties?: Plain] : [properties: Plain];

  /**
   * Makes mocks and holds their expectations. An unexpected call fails the test and stops the task
   * that made it. A call that is still missing when the test ends fails it at the line of its
   * expectation. Any task may call a mock, and that orders nothing between tasks.
   *
   * ```ts
   * interface Mailer {
   *   send(to: string, text: string): Promise<boolean>;
   * }
   * test("mails Ada once", async (t) => {
   *   const ctrl = new Controller(t);
   *   const mailer = ctrl.mock<Mailer>("Mailer", { send: "async" });
   *   ctrl.expect(mailer).send("ada", any()).returns(true);
   *   t.equal(await mailer.send("ada", "hello"), true);
   * });
   * ```
   */
  export class Controller {
    /** Checks the expectations in a cleanup of `t`. */
    constructor(t: TB);
    /** Makes a mock of `I` without a class. Messages call it `name`. */
    mock<I extends object>(name: string, methods: Kinds<I>, ...properties: Properties<I>): I;
    /** Adds an expectation. A call goes to the earliest one that can take it. */
    expect<M extends object>(mock: M): Recorder<M>;
    /** Whether every expectation has had the calls it needs. Asking orders nothing. */
    satisfied(): boolean;
    /** For a mock class's constructor: makes the method `key`. */
    method<M extends object, Key extends keyof M>(mock: M, key: Key): M[Key];
    /** For a mock class's constructor: makes the method `key`, which always gives a promise. */
    asyncMethod<M extends object, Key extends keyof M>(mock: M, key: Key): M[Key];
  }

  /**
   * Makes each expectation come `after` the one before it. They may be of different mocks.
   *
   * ```ts
   * test("opens before it shuts", (t) => {
   *   const ctrl = new Controller(t);
   *   const door = ctrl.mock<{ open(): void; shut(): void }>("Door", { open: "sync", shut: "sync" });
   *   inOrder(ctrl.expect(door).open(), ctrl.expect(door).shut());
   *   door.open();
   *   door.shut();
   * });
   * ```
   */
  export function inOrder(...expectations: AnyExpectation[]): void;

  /**
   * Matches any one argument.
   *
   * ```ts
   * test("any", (t) => {
   *   const ctrl = new Controller(t);
   *   const shop = ctrl.mock<{ sell(item: string): void }>("Shop", { sell: "sync" });
   *   ctrl.expect(shop).sell(any());
   *   shop.sell("tea");
   * });
   * ```
   */
  export function any(): Matcher<unknown>;

  /**
   * As the last argument, matches all that remain, or none.
   *
   * ```ts
   * test("anyRest", (t) => {
   *   const ctrl = new Controller(t);
   *   const shop = ctrl.mock<{ sell(...items: string[]): void }>("Shop", { sell: "sync" });
   *   ctrl.expect(shop).sell("tea", anyRest());
   *   shop.sell("tea", "milk", "jam");
   * });
   * ```
   */
  export function anyRest(): Matcher<unknown>;

  /**
   * Matches only this very object, where a plain value would match an equal one too.
   *
   * ```ts
   * test("same", (t) => {
   *   const ctrl = new Controller(t);
   *   const shop = ctrl.mock<{ fail(why: Error): void }>("Shop", { fail: "sync" });
   *   ctrl.expect(shop).fail(same(Canceled));
   *   shop.fail(Canceled);
   * });
   * ```
   */
  export function same<V>(want: NoInfer<V>): Matcher<V>;

  /**
   * Matches `null` and `undefined`.
   *
   * ```ts
   * test("nil", (t) => {
   *   const ctrl = new Controller(t);
   *   const shop = ctrl.mock<{ shut(why: Error | null): void }>("Shop", { shut: "sync" });
   *   ctrl.expect(shop).shut(nil());
   *   shop.shut(null);
   * });
   * ```
   */
  export function nil(): Matcher<unknown>;

  /**
   * Matches what the value or matcher does not.
   *
   * ```ts
   * test("not", (t) => {
   *   const ctrl = new Controller(t);
   *   const shop = ctrl.mock<{ sell(item: string): void }>("Shop", { sell: "sync" });
   *   ctrl.expect(shop).sell(not(""));
   *   shop.sell("tea");
   * });
   * ```
   */
  export function not<V>(unwanted: Arg<NoInfer<V>>): Matcher<V>;

  /**
   * Matches what all of them match.
   *
   * ```ts
   * test("allOf", (t) => {
   *   const ctrl = new Controller(t);
   *   const shop = ctrl.mock<{ sell(item: string): void }>("Shop", { sell: "sync" });
   *   ctrl.expect(shop).sell(allOf(length(3), not("jam")));
   *   shop.sell("tea");
   * });
   * ```
   */
  export function allOf<V>(...wants: Arg<NoInfer<V>>[]): Matcher<V>;

  /**
   * Matches what at least one of them matches.
   *
   * ```ts
   * test("anyOf", (t) => {
   *   const ctrl = new Controller(t);
   *   const shop = ctrl.mock<{ sell(item: string): void }>("Shop", { sell: "sync" });
   *   ctrl.expect(shop).sell(anyOf("tea", "jam"));
   *   shop.sell("tea");
   * });
   * ```
   */
  export function anyOf<V>(...wants: Arg<NoInfer<V>>[]): Matcher<V>;

  /**
   * Matches what the function says `true` of. Messages call it by `description`.
   *
   * ```ts
   * test("cond", (t) => {
   *   const ctrl = new Controller(t);
   *   const shop = ctrl.mock<{ charge(cents: number): void }>("Shop", { charge: "sync" });
   *   ctrl.expect(shop).charge(cond((cents) => cents > 0, "a positive sum"));
   *   shop.charge(250);
   * });
   * ```
   */
  export function cond<V>(test: (value: V) => boolean, description?: string): Matcher<V>;

  /**
   * Matches an instance of the class.
   *
   * ```ts
   * test("instanceOf", (t) => {
   *   const ctrl = new Controller(t);
   *   const shop = ctrl.mock<{ fail(why: Error): void }>("Shop", { fail: "sync" });
   *   ctrl.expect(shop).fail(instanceOf(RangeError));
   *   shop.fail(new RangeError("no stock"));
   * });
   * ```
   */
  export function instanceOf(want: Class): Matcher<unknown>;

  /**
   * Matches what has this `length` or `size`.
   *
   * ```ts
   * test("length", (t) => {
   *   const ctrl = new Controller(t);
   *   const shop = ctrl.mock<{ stock(items: string[]): void }>("Shop", { stock: "sync" });
   *   ctrl.expect(shop).stock(length(2));
   *   shop.stock(["tea", "jam"]);
   * });
   * ```
   */
  export function length(want: number): Matcher<unknown>;

  /**
   * Matches a string in which the pattern is found.
   *
   * ```ts
   * test("regexp", (t) => {
   *   const ctrl = new Controller(t);
   *   const shop = ctrl.mock<{ sell(item: string): void }>("Shop", { sell: "sync" });
   *   ctrl.expect(shop).sell(regexp(/^green/));
   *   shop.sell("green tea");
   * });
   * ```
   */
  export function regexp(pattern: RegExp): Matcher<unknown>;

  /**
   * Matches a string with this substring, a `Map` with this key, or a collection with this element.
   * A key or an element may be given as a matcher.
   *
   * ```ts
   * test("contains", (t) => {
   *   const ctrl = new Controller(t);
   *   const shop = ctrl.mock<{ stock(items: string[]): void }>("Shop", { stock: "sync" });
   *   ctrl.expect(shop).stock(contains("jam"));
   *   shop.stock(["tea", "jam"]);
   * });
   * ```
   */
  export function contains(part: unknown): Matcher<unknown>;

  /**
   * Matches a collection of these values, each as often, in any order.
   *
   * ```ts
   * test("inAnyOrder", (t) => {
   *   const ctrl = new Controller(t);
   *   const shop = ctrl.mock<{ stock(items: string[]): void }>("Shop", { stock: "sync" });
   *   ctrl.expect(shop).stock(inAnyOrder(["jam", "tea"]));
   *   shop.stock(["tea", "jam"]);
   * });
   * ```
   */
  export function inAnyOrder<V>(want: Iterable<V>): Matcher<Iterable<V>>;

  /**
   * Matches an object by the fields that are named, each a value or a matcher.
   *
   * ```ts
   * test("fields", (t) => {
   *   const ctrl = new Controller(t);
   *   const shop = ctrl.mock<{ file(sale: { id: number; at: number }): void }>("Shop", { file: "sync" });
   *   ctrl.expect(shop).file(fields({ id: 7 }));
   *   shop.file({ id: 7, at: now() });
   * });
   * ```
   */
  export function fields<V>(want: NoInfer<{ [Key in keyof V]?: Arg<V[Key]> }>): Matcher<V>;

  /** How a call ended. An async function has returned once it has given its promise. */
  export type SpyResult<V> =
    { kind: "returned"; value: V } | { kind: "threw"; error: unknown } | { kind: "running" };

  /** The record of a function's calls. Reading it never races, and orders nothing. */
  export interface Spy<F extends AnyFunction> {
    /** The function that records. It gives no way to the record. */
    readonly fn: F;
    /** The arguments of each call so far. Objects among them are not copied. */
    readonly calls: Parameters<F>[];
    /** How each of `calls` ended. */
    readonly results: SpyResult<ReturnType<F>>[];
    /** How many calls there have been. */
    readonly callCount: number;
  }

  /** A spy that stands in a method's place. */
  export interface MethodSpy<F> extends Spy<Extract<F, AnyFunction>> {
    /** Puts the method back now, and not only when the test ends. */
    restore(): void;
  }

  /**
   * Records the calls of a method, which goes on working. It is put back when the test ends.
   *
   * ```ts
   * test("looks the price up once", (t) => {
   *   const prices = new Map([["tea", 3]]);
   *   const lookups = spy(t, prices, "get");
   *   t.equal(prices.get("tea"), 3);
   *   t.equal(lookups.calls, [["tea"]]);
   * });
   * ```
   */
  export function spy<O extends object, Key extends MethodName<O>>(
    t: TB,
    target: O,
    key: Key,
  ): MethodSpy<O[Key]>;

  /**
   * Replaces a method with `body` and records its calls. It is put back when the test ends.
   *
   * ```ts
   * test("rolls a six", (t) => {
   *   const die = { roll: () => Math.ceil(Math.random() * 6) };
   *   stub(t, die, "roll", () => 6);
   *   t.equal(die.roll(), 6);
   * });
   * ```
   */
  export function stub<O extends object, Key extends MethodName<O>>(
    t: TB,
    target: O,
    key: Key,
    body: NonNullable<O[Key]>,
  ): MethodSpy<O[Key]>;

  /**
   * Makes a function, `fn`, that records its calls and passes them to `body` if there is one.
   *
   * ```ts
   * test("visits each element", (t) => {
   *   const visit = spyFunction((n: number) => n * 2);
   *   t.equal([1, 2].map((n) => visit.fn(n)), [2, 4]);
   *   t.equal(visit.calls, [[1], [2]]);
   * });
   * ```
   */
  export function spyFunction<F extends AnyFunction = (...args: unknown[]) => void>(
    body?: F,
  ): Spy<F>;
}
