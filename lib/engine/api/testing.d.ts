declare module "go/testing" {
  /** What a test is given, to report with and to start subtests. */
  export interface T {
    /** The test's name. A subtest's is `parent/child`. */
    readonly name: string;
    /**
     * Runs a subtest, waits until it ends or calls `parallel`, and says whether it has not failed.
     */
    run(name: string, body: (t: T) => unknown): Promise<boolean>;
    /**
     * Holds this subtest until its parent's body returns, then runs it beside its parallel
     * siblings.
     */
    parallel(): Promise<void>;
    /** Runs `body` when the test and its subtests have ended. The last one added runs first. */
    cleanup(body: () => unknown): void;
    /** Adds a line to the test's log. */
    log(...parts: unknown[]): void;
    /** Fails the test and goes on. */
    error(...parts: unknown[]): void;
    /** Fails the test and stops it. */
    fatal(...parts: unknown[]): never;
    /** Stops the test and marks it as skipped. */
    skip(...parts: unknown[]): never;
    /** Whether the test has failed so far. */
    failed(): boolean;
    /** Deep equality. A mismatch is an `error` that shows the difference. */
    equal<V>(got: V, want: V, message?: string): boolean;
  }

  /** What a benchmark is given. */
  export interface B {
    /** True for as long as the benchmark should go round again. */
    loop(): boolean;
    /** Forgets what has been measured so far. */
    resetTimer(): void;
    /** Stops measuring. */
    stopTimer(): void;
    /** Goes on measuring. */
    startTimer(): void;
    /** Says how many bytes one turn of the loop handles. */
    setBytes(bytes: number): void;
  }

  /**
   * Registers a test, at the top level of a `*.test.ts` file. Each is explored on its own, from
   * fresh module state.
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
  export function test(name: string, body: (t: T) => unknown): void;

  /**
   * Registers a benchmark, at the top level of a `*.test.ts` file. A test run leaves it out.
   *
   * ```ts
   * benchmark("join", (b) => {
   *   while (b.loop()) ["a", "b", "c"].join("/");
   * });
   * ```
   */
  export function benchmark(name: string, body: (b: B) => unknown): void;
}
