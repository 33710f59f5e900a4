// Apart from the other store tests: the schema engine and Prisma's client cannot share a process.
import { readFile } from "node:fs/promises";
import { expect, test } from "vitest";
import { missingSql } from "../../scripts/database/diff-schema.js";

test("the migrations give exactly the schema", { timeout: 60_000 }, async () => {
  expect(await missingSql()).toBe("");
  const changed = `${await readFile("prisma/schema.prisma", "utf8")}\nmodel Extra {\n id Int @id\n}`;
  expect(await missingSql(changed)).toContain('CREATE TABLE "Extra"');
});
