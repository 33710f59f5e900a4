import { Op } from "../../protocol";
import { formatParts } from "../js/console";
import { fulfilledCell } from "../kernel/cell";
import { begin, BLOCKING } from "../kernel/operation";
import { publish } from "../kernel/promise";
import { callBack } from "../kernel/stack";
import { requireFunction } from "../kernel/task";
import { describeMismatch, differences } from "./equal";
import type { TestRun } from "./test-run";

/** `t.error`, reported at a place that was noted earlier. */
export let errorAt: (t: T, trace: number, message: string) => void;

export class T {
  readonly #run: TestRun;

  static {
    errorAt = (t, trace, message) => t.#run.fail(message, trace);
  }

  constructor(run: TestRun) {
    this.#run = run;
    Object.freeze(this);
  }

  get name(): string {
    return this.#run.name;
  }

  run(name: string, body: (t: T) => unknown): Promise<boolean> {
    requireFunction(body, "t.run");
    begin(Op.RunTest, 0, BLOCKING);
    const ended = this.#run.startChild(`${name}`, (child) => body(new T(child)));
    return publish(ended ?? fulfilledCell(true));
  }

  parallel(): Promise<void> {
    begin(Op.Gosched, 0, BLOCKING);
    return publish(this.#run.goParallel() ?? fulfilledCell(undefined));
  }

  cleanup(body: () => unknown): void {
    requireFunction(body, "t.cleanup");
    this.#run.cleanups.push(body);
  }

  log(...parts: unknown[]): void {
    this.#run.log(formatParts(parts));
  }

  error(...parts: unknown[]): void {
    this.#run.fail(formatParts(parts) || "the test failed");
  }

  fatal(...parts: unknown[]): never {
    this.error(...parts);
    return this.#run.exit();
  }

  skip(...parts: unknown[]): never {
    if (parts.length > 0) this.log(...parts);
    this.#run.skipped = true;
    return this.#run.exit();
  }

  failed(): boolean {
    return this.#run.failed;
  }

  equal<V>(got: V, want: V, message?: string): boolean {
    const found = callBack(() => differences(got, want));
    if (found.length === 0) return true;
    const mismatch = describeMismatch(got, want, found);
    this.error(message ? `${message}: ${mismatch}` : mismatch);
    return false;
  }
}
