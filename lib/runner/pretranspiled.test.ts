import { describe, expect, test } from "vitest";
import { Library, lessonKey } from "../content/library";
import { runnableSources } from "../content/runnable-sources";
import type { Job } from "../engine/job";
import { builtInContent } from "./node/paths";
import { createPretranspiler } from "./node/pretranspiler";
import { startEsbuild } from "./node/start-esbuild";
import { esbuildModule } from "./node/wasm";
import { compilePretranspiled } from "./pretranspiled";

const pretranspile = createPretranspiler();
const compile = await startEsbuild(esbuildModule());
const jobOf = (source: string): Job => ({ files: { "main.ts": source }, entry: "main.ts" });
const SOURCE = "export function main(): void { console.log(1 as number); }";

describe("compiling from the server's answers", () => {
  test("gives what the compiler gives for a lesson's starters", async () => {
    const library = new Library(builtInContent());
    const { course, lesson } = (await library.places()).find(
      (place) => place.lesson.exercises.length > 0,
    )!;
    const key = lessonKey(course, lesson);
    const given = await pretranspile(await runnableSources(library, key));
    for (const { id } of lesson.exercises) {
      const job = { files: (await library.exercise(`${key}/${id}`))!.starter, cover: true };
      const compiled = await compilePretranspiled(given, given.version, job, "debug");
      expect(compiled).toHaveProperty("program");
      expect(compiled).toEqual(await compile(job, "debug"));
    }
  });

  test("gives the compiler's findings for code that is wrong", async () => {
    const wrong = "export function main() { const é = ; }";
    const given = await pretranspile([wrong]);
    const compiled = await compilePretranspiled(given, given.version, jobOf(wrong));
    expect(compiled).toHaveProperty("findings");
    expect(compiled).toEqual(await compile(jobOf(wrong)));
  });

  test("gives nothing after an edit, or for another esbuild or other options", async () => {
    const given = await pretranspile([SOURCE]);
    const { version } = given;
    const job = jobOf(SOURCE);
    expect(await compilePretranspiled(given, version, job)).toHaveProperty("program");
    expect(await compilePretranspiled(given, version, jobOf(`${SOURCE} `))).toBeUndefined();
    expect(await compilePretranspiled(given, "0.0.1", job)).toBeUndefined();
    expect(await compilePretranspiled({ ...given, options: "{}" }, version, job)).toBeUndefined();
  });

  test("a server without esbuild's executable has no answers", async () => {
    expect((await createPretranspiler(() => undefined)([SOURCE])).files).toEqual([]);
  });
});
