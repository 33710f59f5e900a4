// Apart from the other store tests: the schema engine and Prisma's client cannot share a process.
import { expect, test } from "vitest";
import { missingSql } from "../../scripts/database/diff-schema.js";
import { DIALECTS } from "../../scripts/database/schema.js";

test.each(DIALECTS)("the %s migrations give exactly the schema", async (dialect) => {
  const sql = await missingSql(dialect, "\nmodel Extra {\n id Int @id\n}");
  expect(sql.match(/^-- .*\n.*/gm)).toEqual(['-- CreateTable\nCREATE TABLE "Extra" (']);
});
