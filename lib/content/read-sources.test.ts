import { symlink } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { LIMITS } from "../engine/limits";
import { readSources } from "./read-sources";
import { testFolder } from "./test-folder";

test("gives the TypeScript below a folder, and survives a circular link", async () => {
  const dir = await testFolder({
    "main.ts": "a\r\n",
    "util/queue.ts": "b",
    "notes.md": "",
    "._main.ts": Buffer.alloc(8),
    ".git/hook.ts": "",
    "node_modules/x/index.ts": "",
  });
  await symlink(dir, join(dir, "util", "loop"));
  expect(await readSources(dir)).toEqual({ "main.ts": "a\n", "util/queue.ts": "b" });
});

test("refuses too many files and too much source", async () => {
  const many = Array.from({ length: LIMITS.files + 1 }, (_, index) => [`${index}.ts`, ""]);
  await expect(readSources(await testFolder(Object.fromEntries(many)))).rejects.toThrow(
    `limit of ${LIMITS.files} TypeScript files`,
  );
  const long = { "a.ts": "x".repeat(LIMITS.sourceLength), "b.ts": "x" };
  await expect(readSources(await testFolder(long))).rejects.toThrow(/b\.ts: .*500,000 characters/);
});
