/** Tests as the methods of a class, with set-up and tear-down. */
declare module "go/suite" {
  import type { T } from "go/testing";

  /** The hooks that a suite may have. Each may be async. A tear-down runs if its set-up finished. */
  export interface Suite {
    /** Runs before the first test. */
    setupSuite?(t: T): unknown;
    /** Runs after the last test, parallel ones included. */
    tearDownSuite?(t: T): unknown;
    /** Runs before each test, with that test's `t`. */
    setupTest?(t: T): unknown;
    /** Runs after each test and its own cleanups, even if it failed or was skipped. */
    tearDownTest?(t: T): unknown;
  }

  /**
   * Registers a test that runs each method named like `testSomething` as a subtest, in the order of
   * the class, between the hooks of `Suite`. The tests share one instance.
   *
   * ```ts
   * import type { T } from "go/testing";
   *
   * class BasketSuite {
   *   basket: string[] = [];
   *   setupTest() {
   *     this.basket = ["tea"];
   *   }
   *   testAdd(t: T) {
   *     t.equal(this.basket.push("milk"), 2);
   *   }
   *   testRemove(t: T) {
   *     t.equal(this.basket.pop(), "tea");
   *   }
   * }
   * suite("basket", BasketSuite);
   * ```
   */
  export function suite(name: string, Class: new () => object): void;
}
