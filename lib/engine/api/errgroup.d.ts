/** Groups of tasks that are waited for together, and report their first error. */
declare module "go/errgroup" {
  import type { Context } from "go/context";

  /**
   * Runs tasks that may fail, waits for them all, and keeps the first error.
   *
   * ```ts
   * const uploads = new Group();
   * const start = now();
   * uploads.setLimit(2);
   * for (let i = 0; i < 4; i++) await uploads.go(() => sleep(100));
   * await uploads.wait();
   * console.log(since(start)); // prints 200
   * ```
   */
  export class Group {
    /**
     * Lets at most `limit` tasks run at once; a negative one means no limit. Set it before `go`.
     */
    setLimit(limit: number): void;
    /** Blocks while the limit is reached. What `body` throws is the group's error, not a panic. */
    go(body: () => unknown): Promise<void>;
    /** Starts `body` only if the limit allows, and says whether it did. */
    tryGo(body: () => unknown): boolean;
    /** Throws the first error, once every task has ended. */
    wait(): Promise<void>;
  }

  /**
   * A group, and a child of `parent` that is cancelled by its first error or when `wait` ends.
   *
   * ```ts
   * const [group, ctx] = withContext(background());
   * await group.go(() => ctx.done().recv());
   * await group.go(() => {
   *   throw new Error("no route");
   * });
   * await group.wait().catch((error) => console.log(error.message)); // prints no route
   * ```
   */
  export function withContext(parent: Context): [Group, Context];
}
