import { Resource, Touch } from "../../protocol";
import type { Registered } from "../../protocol";
import { touch } from "../kernel/footprint";
import { callAsync } from "../kernel/frame";
import { awaitedCall, traceHere } from "../kernel/stack";
import { requireFunction } from "../kernel/task";
import { loadingModule } from "../modules";
import { ask } from "../tools/ask";
import type { B } from "./b";
import type { T } from "./t";
import { errorAt } from "./tb";
import { uniqueName } from "./test-run";

type TestMain = (m: { run(): Promise<boolean> }) => unknown;

export const settings = { short: false, module: "", main: null as TestMain | null };
export const tests = new Map<
  string,
  { body: (t: T) => unknown } & Pick<Registered, "fuzz" | "schedules">
>();
export const benchmarks = new Map<string, { body: (b: B) => unknown }>();

/** Otherwise a submission could take a hidden test's name by registering it first. */
export function requireTestFile(caller: string, body: unknown): void {
  requireFunction(body, caller);
  if (loadingModule()?.endsWith(".test.ts")) return;
  throw new Error(`${caller}() belongs at the top level of a file named *.test.ts`);
}

export function test(
  name: string,
  body: (t: T) => unknown,
  options?: { schedules?: number },
): void {
  requireTestFile("test", body);
  const schedules = options?.schedules;
  if (schedules !== undefined && !(Number.isInteger(schedules) && schedules >= 1))
    throw new RangeError("a test's schedules must be a whole number of 1 or more");
  tests.set(uniqueName(`${name}`, tests), { body, schedules });
}

export function benchmark(name: string, body: (b: B) => unknown): void {
  requireTestFile("benchmark", body);
  benchmarks.set(uniqueName(`${name}`, benchmarks), { body });
}

export function testMain(body: TestMain): void {
  requireTestFile("testMain", body);
  // A hidden test does not answer to the set-up of a file that a submission imports.
  if (loadingModule() !== settings.module) return;
  if (settings.main) throw new Error("a test file can have only one testMain");
  settings.main = body;
}

export function short(): boolean {
  return settings.short;
}

interface Expected {
  output: string;
  unordered?: boolean;
}

export function example(name: string, body: () => unknown, expected: Expected): void {
  requireTestFile("example", body);
  if (typeof expected?.output !== "string")
    throw new TypeError(`example takes { output: "…" } after its function`);
  const place = traceHere();
  test(name, (t) => callAsync(runExample, undefined, [t, body, expected, place]));
}

function outputSoFar(): string {
  touch(Resource.Output, Touch.Read);
  return ask("output", null);
}

function* runExample(
  t: T,
  body: () => unknown,
  { output, unordered }: Expected,
  place: number,
): Generator<unknown, void> {
  const linesOf = (text: string): string[] =>
    text
      .trim()
      .split("\n")
      .map((line) => line.trim());
  const before = outputSoFar().length;
  yield awaitedCall(body);
  const [got, want] = [linesOf(outputSoFar().slice(before)), linesOf(output)];
  const comparable = (lines: string[]): string => (unordered ? lines.toSorted() : lines).join("\n");
  if (comparable(got) === comparable(want)) return;
  const wanted = unordered ? "want (unordered)" : "want";
  errorAt(
    t,
    place,
    `The example printed something else.\ngot:\n${got.join("\n")}\n${wanted}:\n${want.join("\n")}`,
  );
}
