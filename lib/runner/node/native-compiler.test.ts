import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { transform } from "esbuild";
import { afterAll, expect, test } from "vitest";
import { type Job, JobError } from "../../engine/job";
import { withoutWallTimes } from "../without-wall-times";
import { createCommandRunner } from "./command-runner";
import { nativeCompiler } from "./native-compiler";
import { packageRoot } from "./paths";
import { createPool } from "./pool";
import { startEsbuild } from "./start-esbuild";
import { esbuildModule } from "./wasm";

const jobOf = (source: string): Job => ({ files: { "main.ts": source }, entry: "main.ts" });
const mainOf = (body: string): Job => jobOf(`export function main() { ${body} }`);

const [command, pool] = [createCommandRunner(), createPool({ size: 1, warm: false })];
afterAll(() => Promise.all([command.close(), pool.close()]));

test("the executable and esbuild-wasm give the same program, or the same findings", async () => {
  const cases = join(packageRoot(), "lib", "engine", "cases");
  const sources = readdirSync(cases, { recursive: true, encoding: "utf8" })
    .filter((path) => /(main|buggy)\.ts$/.test(path))
    .map((path) => readFileSync(join(cases, path), "utf8"));
  expect(sources.length).toBeGreaterThan(50);
  const odd = [
    `let é = "😀" +;`,
    `enum E { A = 0.1 * 3, B = 1 << 31, C = 1e21 / 7 } export const main = () => [E, 0x1fffffffffffff1];`,
  ];
  const [native, wasm] = [nativeCompiler(), await startEsbuild(esbuildModule())];
  for (const job of [...sources, ...odd].map(jobOf))
    expect(JSON.stringify(await native(job))).toBe(JSON.stringify(await wasm(job)));
});

test.each([
  ["a power in an enum", `enum E { A = 2 ** 0.3 } console.log(E.A);`],
  ["a long file", `console.log(1); // ${"x".repeat(60_000)}\n`],
  [
    "code that is too deep for the main thread",
    `const nested = ${"[".repeat(1500)}${"]".repeat(1500)};`,
  ],
])("%s is left to a worker", async (_, body) => {
  const job = mainOf(body);
  expect(await nativeCompiler()(job)).toBeUndefined();
  const report = await command.run(job);
  expect(report.verdict).toBe("pass");
  expect(withoutWallTimes(report)).toBe(withoutWallTimes(await pool.run(job)));
});

test("so is everything when the executable fails, but a wrong call is still one", async () => {
  const broken = nativeCompiler(() => Promise.reject(new Error("The service was stopped")));
  expect(await broken(mainOf(""))).toBeUndefined();
  await expect(nativeCompiler(transform)({ files: {}, entry: "a.ts" })).rejects.toThrow(JobError);
});
