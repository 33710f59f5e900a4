import { spawnSync, type SpawnSyncReturns } from "node:child_process";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { testFolder } from "../content/test-folder";
import { packageRoot } from "../runner/node/paths";

test("check --mutate fails until each survivor has its reason", async () => {
  const cwd = await testFolder({
    "exercise.yaml": "title: Pay\nschedules: 1",
    "starter/pay.ts": "export function pay(till: { close(): void }) { return 0; }",
    "solution/pay.ts":
      "export function pay(till: { close(): void }) {\n  till.close();\n  return 1;\n}",
    "hidden/pay.test.ts": `import { test } from "go/testing";
      import { pay } from "./pay";
      test("pays", (t) => void t.equal(pay({ close() {} }), 1));`,
  });
  const check = (...flags: string[]): SpawnSyncReturns<string> =>
    spawnSync(
      process.execPath,
      [join(packageRoot(), "bin", "interleave.js"), "check", ".", "--jobs", "1", ...flags],
      {
        cwd,
        encoding: "utf8",
        env: { ...process.env, XDG_CACHE_HOME: join(cwd, ".cache") },
      },
    );

  const { status, stdout } = check("--mutate");
  expect(stdout).toMatch(/pay.ts:2: SURVIVED drop-close[^]*\n {4}- {2}till.close\(\);/);
  expect(status).toBe(1);

  const [lines] = /^survivors:[^]*reason:/m.exec(stdout)!;
  await writeFile(join(cwd, "survivors.yaml"), lines);
  expect(check().status).toBe(0);
  await writeFile(join(cwd, "survivors.yaml"), `${lines} A till closes by itself.`);
  expect(check("--mutate")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("1 recorded as right"),
  });
});
