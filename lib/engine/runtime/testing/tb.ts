import { Reg, Resource, Touch } from "../../protocol";
import { Told } from "../../protocol/narration";
import { formatParts } from "../js/format-parts";
import { R } from "../kernel/bridge";
import { touch } from "../kernel/footprint";
import { beginUnnamed } from "../kernel/operation";
import { callBack, traceHere } from "../kernel/stack";
import { requireFunction } from "../kernel/task";
import { ask } from "../tools/ask";
import { tellChecked } from "../tools/narration";
import { describeMismatch, differences } from "./equal";
import { settings } from "./registry";
import type { TestRun } from "./test-run";

const helperSites = new Set<number>();

export let runOf: (t: TB) => TestRun;

/** `t.error`, reported at a place that was noted earlier. */
export let errorAt: (t: TB, trace: number, message: string) => void;

/** What tests and benchmarks have in common. */
export class TB {
  readonly #run: TestRun;

  static {
    runOf = (t) => t.#run;
    errorAt = (t, trace, message) => t.#run.fail(message, trace);
  }

  constructor(run: TestRun) {
    this.#run = run;
  }

  get name(): string {
    return this.#run.name;
  }

  cleanup(body: () => unknown): void {
    requireFunction(body, "t.cleanup");
    beginUnnamed();
    touch(Resource.Cleanups, Touch.Write);
    this.#run.cleanups.push(body);
  }

  log(...parts: unknown[]): void {
    this.#run.log(formatParts(parts));
  }

  error(...parts: unknown[]): void {
    for (const part of parts) tellChecked(Told.Inspected, part);
    this.#run.fail(formatParts(parts) || "the test failed");
  }

  fatal(...parts: unknown[]): never {
    this.error(...parts);
    return this.#run.exit();
  }

  failNow(): never {
    if (!this.#run.failed) this.error();
    return this.#run.exit();
  }

  helper(): void {
    const site = R[R[Reg.Top]];
    if (!helperSites.has(site)) ask("helper", traceHere());
    helperSites.add(site);
  }

  golden(name: string, got: string): boolean {
    if (typeof got !== "string") throw new TypeError("t.golden compares text: give it a string");
    const problem = ask("golden", { module: settings.module, name: `${name}`, got });
    if (problem !== null) this.error(problem);
    return problem === null;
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
