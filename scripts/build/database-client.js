import { runTool } from "../setup/run-command.js";
import { unlessFresh } from "./stamp.js";

export function buildDatabaseClient() {
  const inputs = ["prisma/schema.prisma"];
  return unlessFresh({ name: "prisma", inputs, output: "lib/store/generated/client.ts" }, () =>
    // Generating needs no schema engine, but Prisma downloads one unless this names a program.
    runTool("prisma/build/index.js", ["generate", "--no-hints"], {
      env: { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath },
      quiet: true,
    }),
  );
}
