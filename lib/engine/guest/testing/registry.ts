import { requireFunction } from "../kernel/task";
import { loadingModule } from "../modules";
import type { T } from "./t";
import { uniqueName } from "./test-run";

export const tests = new Map<string, (t: T) => unknown>();
export const benchmarks = new Map<string, (b: never) => unknown>();

function register<Body>(into: Map<string, Body>, caller: string, name: string, body: Body): void {
  requireFunction(body, caller);
  // Otherwise a submission could take a hidden test's name by registering it first.
  if (!loadingModule()?.endsWith(".test.ts")) {
    throw new Error(`${caller}() belongs at the top level of a file named *.test.ts`);
  }
  into.set(uniqueName(`${name}`, new Set(into.keys())), body);
}

export function test(name: string, body: (t: T) => unknown): void {
  register(tests, "test", name, body);
}

export function benchmark(name: string, body: (b: never) => unknown): void {
  register(benchmarks, "benchmark", name, body);
}
