import { format } from "node:util";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../random";
import { fuzzRuns } from "./fuzzing";
import { ProgramWriter } from "./one-task-programs";
import { runMain } from "./run";

const AsyncFunction = (async () => {}).constructor;

/** What Node.js prints for the same text, with no compiling and no instrumentation. */
async function inNode(body: string): Promise<string> {
  let output = "";
  const show = (part: unknown) => (typeof part === "number" ? String(part) : format(part));
  const log = (...parts: unknown[]) => void (output += `${parts.map(show).join(" ")}\n`);
  await AsyncFunction("console", `"use strict"; ${body}`)({ log });
  return output;
}

// An armed timer turns on every access hook, and the program still has one task.
const SHARED = "new Timer(1e9);";

test.for([
  { mode: "before anything is shared", before: "", race: true, seed: 1 },
  { mode: "with the race detector watching", before: SHARED, race: true, seed: 2 },
  { mode: "with a preemption point at every access", before: SHARED, race: false, seed: 3 },
])("a generated program prints what Node.js prints, $mode", async ({ before, race, seed }) => {
  const programs = fc.nat().map((number) => new ProgramWriter(new Random(number)).program());
  const property = fc.property(programs, async (body) => {
    const report = await runMain(before + body, { race });
    expect(report.findings).toEqual([]);
    expect(report.output).toBe(await inNode(body));
  });
  await fc.assert(property, { ...fuzzRuns(60, seed), endOnFailure: true });
});
