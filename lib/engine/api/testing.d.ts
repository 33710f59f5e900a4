/** Tests, benchmarks, examples and fuzz targets. */
declare module "go/testing" {
  /** What tests and benchmarks have in common. */
  export interface TB {
    /** Its name. A subtest's is `parent/child`. */
    readonly name: string;
    /** Runs `body` when the test and its subtests have ended. The last one added runs first. */
    cleanup(body: () => unknown): void;
    /** Adds a line to the test's log. */
    log(...parts: unknown[]): void;
    /** Fails the test and goes on. */
    error(...parts: unknown[]): void;
    /** Fails the test and stops it. */
    fatal(...parts: unknown[]): never;
    /** Fails the test and stops it, with no message of its own if it has failed already. */
    failNow(): never;
    /** Stops the test and marks it as skipped. */
    skip(...parts: unknown[]): never;
    /** Whether the test has failed so far. */
    failed(): boolean;
    /** Marks the calling function as a helper: its failures are reported at its caller's line. */
    helper(): void;
    /** Deep equality. A mismatch is an `error` that shows the difference. */
    equal<V>(got: V, want: V, message?: string): boolean;
    /**
     * Compares text with the file `testdata/NAME.golden` beside the test file. A mismatch is an
     * `error` that shows the lines that differ. With `--update`, the file is written instead.
     */
    golden(name: string, got: string): boolean;
  }

  /** What a test is given, to report with and to start subtests. */
  export interface T extends TB {
    /**
     * Runs a subtest, waits until it ends or calls `parallel`, and says whether it has not failed.
     */
    run(name: string, body: (t: T) => unknown): Promise<boolean>;
    /**
     * Holds this subtest until its parent's body returns, then runs it beside its parallel
     * siblings.
     */
    parallel(): Promise<void>;
  }

  /** What a benchmark is given. */
  export interface B extends TB {
    /**
     * True for as long as the benchmark should go round again. Measuring starts at the first call
     * and ends at the last.
     */
    loop(): boolean;
    /** Forgets what has been measured so far. */
    resetTimer(): void;
    /** Stops measuring. */
    stopTimer(): void;
    /** Goes on measuring. */
    startTimer(): void;
    /** Says how many bytes one turn of the loop handles, which adds MB/s to the result. */
    setBytes(bytes: number): void;
    /** Adds a figure of your own to the result. */
    reportMetric(value: number, unit: string): void;
    /** Runs a sub-benchmark, and says whether it has not failed. */
    run(name: string, body: (b: B) => unknown): Promise<boolean>;
    /** Shares the turns among several tasks, 4 unless told. Each loops on `pb.next()`. */
    runParallel(body: (pb: PB) => unknown, tasks?: number): Promise<void>;
  }

  /** What each task of a parallel benchmark is given. */
  export interface PB {
    /** True for as long as there is another turn to take. */
    next(): boolean;
  }

  /** What `testMain` is given. */
  export interface M {
    /** Runs the test, and says whether it has not failed. */
    run(): Promise<boolean>;
  }

  /** The types that a fuzz target can take, by the names that `types` lists. */
  export interface FuzzTypes {
    string: string;
    bytes: Uint8Array;
    int: number;
    float: number;
    boolean: boolean;
  }

  export type FuzzArguments<Types extends readonly (keyof FuzzTypes)[]> = {
    -readonly [Index in keyof Types]: FuzzTypes[Types[Index]];
  };

  /**
   * Registers a test, at the top level of a `*.test.ts` file. Each is explored on its own, from
   * fresh module state. A large test can ask for fewer `schedules` than the others get.
   *
   * ```ts
   * test("a closed channel gives up its buffer", async (t) => {
   *   const queue = chan<number>(1);
   *   await queue.send(5);
   *   queue.close();
   *   t.equal(await queue.recv(), 5);
   * });
   * ```
   */
  export function test(
    name: string,
    body: (t: T) => unknown,
    options?: { schedules?: number },
  ): void;

  /**
   * Sets up and tears down around the tests of its file. Since each test starts from fresh module
   * state, it runs once for each.
   *
   * ```ts
   * const stock = new Map<string, number>();
   * testMain(async (m) => {
   *   stock.set("tea", 3);
   *   await m.run();
   *   stock.clear();
   * });
   * test("the shop opens with tea", (t) => t.equal(stock.get("tea"), 3));
   * ```
   */
  export function testMain(body: (m: M) => unknown): void;

  /**
   * Whether the tests were run with `--short`.
   *
   * ```ts
   * test("a thousand orders", (t) => {
   *   if (short()) t.skip("takes too long");
   * });
   * ```
   */
  export function short(): boolean;

  /**
   * Registers a test that passes if `body` prints `output`, in every schedule. Space around each
   * line is ignored, and with `unordered`, so is the order of the lines.
   *
   * ```ts
   * example("padding", () => console.log("7".padStart(3, "0")), { output: "007" });
   * ```
   */
  export function example(
    name: string,
    body: () => unknown,
    expected: { output: string; unordered?: boolean },
  ): void;

  /**
   * Registers a benchmark, at the top level of a `*.test.ts` file. It runs with `--bench`.
   *
   * ```ts
   * benchmark("join", (b) => {
   *   while (b.loop()) ["a", "b", "c"].join("/");
   * });
   * ```
   */
  export function benchmark(name: string, body: (b: B) => unknown): void;

  /**
   * Calls `body` once to warm up and then `runs` times, and gives its allocations for each call,
   * rounded down.
   *
   * ```ts
   * test("a sum allocates nothing", (t) => {
   *   const prices = [3, 4];
   *   t.equal(allocsPerRun(10, () => prices[0] + prices[1]), 0);
   * });
   * ```
   */
  export function allocsPerRun(runs: number, body: () => unknown): number;

  /**
   * Registers a fuzz target. A test run tries its seeds, and `--fuzz` makes new inputs from them.
   *
   * ```ts
   * fuzz("trimming twice", { types: ["string"], seeds: [[" a "]] }, (t, text) => {
   *   t.equal(text.trim().trim(), text.trim());
   * });
   * ```
   */
  export function fuzz<const Types extends readonly (keyof FuzzTypes)[]>(
    name: string,
    corpus: { types: Types; seeds?: NoInfer<FuzzArguments<Types>>[] },
    body: (t: T, ...input: FuzzArguments<Types>) => unknown,
  ): void;

  /**
   * Adds an input that once failed to a fuzz target above it, so that every test run tries it.
   *
   * ```ts
   * fuzz("halving", { types: ["int"] }, (t, n) => t.equal((n / 2) * 2, n));
   * regression("halving", [-1]);
   * ```
   */
  export function regression(target: string, input: FuzzTypes[keyof FuzzTypes][]): void;
}
