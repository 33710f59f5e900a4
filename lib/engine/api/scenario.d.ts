/** Values that exploration chooses for a test, and checks of the rules that concurrent code keeps. */
declare module "go/scenario" {
  import type { TB } from "go/testing";

  /**
   * One of a list, or of an object's values, which a failure then names by its key. Put the simplest
   * first: the plain schedule takes it, and a failure is shrunk towards it. The words of every choice
   * open a failure's message, unless its label is empty.
   *
   * ```ts
   * const size = oneOf("a buffer of", [0, 1, 8]);
   * const reply = oneOf("the bank", { agrees: 200, "is down": 503 });
   * ```
   */
  export function oneOf<const V>(label: string, values: readonly V[] | Record<string, V>): V;

  /**
   * A whole number from `min`, which is 0 unless given, to `max`. The ends, the smallest few and
   * those just past a round number come most often. `(s)` in the label is left out for one.
   *
   * ```ts
   * const scanners = count("scanner(s)", { min: 1, max: 12 });
   * ```
   */
  export function count(label: string, range: { min?: number; max: number }): number;

  /** What a delay can be. */
  export interface Delays {
    /** Default 0. */
    min?: number;
    /** Default 60,001. */
    max?: number;
    /** Times that matter, such as a timeout. Each is tried, as is a millisecond either side. */
    around?: readonly number[];
  }

  /**
   * A number of milliseconds: one of a list, or else `min`, `max`, those `around` others, and of
   * 0, 1, 10, 11, 101 and 1,001 those in between. The delays of one test are often the same.
   *
   * ```ts
   * await sleep(delay("the reply takes", { max: 1000, around: [500] }));
   * await sleep(delay("the save takes", [0, 10]));
   * ```
   */
  export function delay(label: string, delays?: Delays | readonly number[]): number;

  /**
   * Whether something happens. A failure names it only if it did.
   *
   * ```ts
   * const reply = maybe("the bank is down") ? 503 : 200;
   * ```
   */
  export function maybe(label: string): boolean;

  /**
   * For a fault or a cancellation that comes at most once. Call the result at each place where it
   * could come: it is true at one of them, or at none.
   *
   * ```ts
   * const [ctx, cancel] = withCancel(background());
   * const hangsUp = somewhere("the caller hangs up");
   * for (const page of [1, 2]) if (hangsUp(`before page ${page}`)) cancel();
   * ```
   */
  export function somewhere(label: string): (where: string) => boolean;

  /**
   * Adds words of your own to the situation that a failure begins with.
   *
   * ```ts
   * const end = delay("", [0, 10]);
   * situation(`both ending at ${end} ms`);
   * ```
   */
  export function situation(words: string): void;

  /**
   * Counts things from any task. Unlike an `Atomic` or a lock it orders nothing, so it hides no
   * race in the code under test, and adding to it gives a proof no more orders.
   *
   * ```ts
   * const fetched = new Tally<string>();
   * for (const page of ["a", "b", "a"]) fetched.add(page);
   * console.log(fetched.count("a"), fetched.count()); // prints 2 3
   * ```
   */
  export class Tally<K = void> {
    /** Counts one, and notes the time. Keys are compared as a `Map`'s are. */
    add(key: K): void;
    /** How many there are of a key, or of all. */
    count(key?: K): number;
    /** When each was added, earliest first. */
    times(key?: K): number[];
  }

  /** What a `Recorder` knows of one call. */
  export interface Call<K> {
    readonly key: K;
    readonly startedAt: number;
    /** Absent while it runs. */
    readonly endedAt?: number;
    readonly result?: unknown;
    /** What it threw, if it did. */
    readonly error?: unknown;
  }

  /**
   * Records calls and how they overlap, from any task. It orders nothing, so it hides no race. A
   * proof tries every order of the starts and ends, so where counts are enough, use a `Tally`.
   *
   * ```ts
   * const uploads = new Recorder<string>();
   * await Promise.all(["a", "b"].map((name) => uploads.during(name, () => sleep(10))));
   * console.log(uploads.peak(), uploads.peak("a"), uploads.running()); // prints 2 1 0
   * ```
   */
  export class Recorder<K = void> {
    /** Notes that a call begins, and gives the function that ends it, with its result if any. */
    begin(key: K): (result?: unknown) => void;
    /** Records `body` as one call, however it ends. */
    during<R>(key: K, body: () => R): Promise<Awaited<R>>;
    /** Those with a key, or all, in the order in which they began. */
    calls(key?: K): Call<K>[];
    /** How many have begun and not ended. */
    running(key?: K): number;
    /** The most that have run at once. */
    peak(key?: K): number;
    /** The keys of each two calls that have run at once, the one that began first in front. */
    overlaps(): [K, K][];
  }

  /** How a thing behaves when it is called by one task at a time. */
  export interface Model<State, K> {
    start: State;
    /** Gives the next state and the call's result, or throws as the call should. It must not change `state`. */
    step(state: State, key: K): readonly [state: State, result: unknown];
  }

  /**
   * Checks that each recorded call could have happened at one moment between its start and its end,
   * with the result that the model gives. A call that has not ended may have happened or not.
   *
   * ```ts
   * test("each ticket is given once", async (t) => {
   *   const [last, calls, buyers] = [new Atomic(0), new Recorder<"take">(), new WaitGroup()];
   *   for (const _ of [1, 2]) buyers.go(() => calls.during("take", () => last.add(1)));
   *   await buyers.wait();
   *   linearizable(t, calls, { start: 0, step: (given) => [given + 1, given + 1] });
   * });
   * ```
   */
  export function linearizable<State, K>(
    t: TB,
    calls: Recorder<K>,
    model: Model<State, K>,
  ): boolean;

  /**
   * Checks that code never waits for another task. It runs `frozen` in a task, freezes that between
   * two of its operations, and runs `others` to its end before it lets the task go on. If `others`
   * needs it, that is a deadlock or a timeout. `frozen` has to be able to end by itself.
   *
   * ```ts
   * const sold = new Atomic(0);
   * const sell = () => sold.add(1);
   * await whileFrozen("a sale", () => [sell(), sell()], sell);
   * ```
   */
  export function whileFrozen(
    label: string,
    frozen: () => unknown,
    others: () => unknown,
  ): Promise<void>;

  /**
   * Sleeps, and checks that meanwhile no task spins, and that tasks wake at no more than `wakeUps` instants.
   * Call it when the code has nothing to do, and the test's own timers are quiet.
   *
   * ```ts
   * test("an idle worker rests", async (t) => {
   *   const jobs = chan<number>();
   *   go(() => jobs.recv());
   *   await doesNotPoll(t, 5000);
   *   jobs.close();
   * });
   * ```
   */
  export function doesNotPoll(
    t: TB,
    milliseconds: number,
    allowed?: { wakeUps?: number },
  ): Promise<boolean>;
}
