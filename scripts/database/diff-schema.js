import { createClient } from "@libsql/client";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import { bindMigrationAwareSqlAdapterFactory } from "@prisma/driver-adapter-utils";
import { mkdtemp, readdir, readFile, rm } from "node:fs/promises";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../setup/root.js";

export const MIGRATIONS_DIR = join(ROOT, "prisma", "migrations", "sqlite");

/**
 * The SQL that the migrations lack to give `schema`, or "" if they lack nothing. It works on a
 * scratch database, with the WebAssembly build of Prisma's schema engine, which needs no download.
 * @param {string} [schema] The default is prisma/schema.prisma.
 * @returns {Promise<string>}
 */
export async function missingSql(schema) {
  const content = schema ?? (await readFile(join(ROOT, "prisma", "schema.prisma"), "utf8"));
  const scratch = await mkdtemp(join(tmpdir(), "interleave-schema-"));
  try {
    const url = pathToFileURL(join(scratch, "scratch.db")).href;
    await applyMigrations(url);
    const adapter = bindMigrationAwareSqlAdapterFactory(new PrismaLibSql({ url }));
    const SchemaEngine = await (loaded ??= loadEngine());
    const engine = await SchemaEngine.new(
      { datamodels: [["schema.prisma", content]] },
      () => {},
      adapter,
    );
    const files = [{ path: "schema.prisma", content }];
    const { exitCode, stdout } = await engine.diff({
      from: { tag: "schemaDatasource", files, configDir: scratch },
      to: { tag: "schemaDatamodel", files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? "" : `${stdout?.trim()}\n`;
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

/** @param {string} url */
async function applyMigrations(url) {
  const client = createClient({ url });
  for (const name of (await readdir(MIGRATIONS_DIR)).sort()) {
    const sql = await readFile(join(MIGRATIONS_DIR, name, "migration.sql"), "utf8");
    await client.executeMultiple(sql);
  }
  client.close();
}

/** @type {ReturnType<typeof loadEngine> | undefined} */
let loaded;

/** The package's main entry imports its .wasm file as a module, which Node.js 20 cannot do. */
async function loadEngine() {
  const glue = await import("@prisma/schema-engine-wasm/schema_engine_bg");
  const gluePath = createRequire(import.meta.url).resolve("@prisma/schema-engine-wasm");
  const wasm = await readFile(join(gluePath, "..", "schema_engine_bg.wasm"));
  const imports = /** @type {WebAssembly.ModuleImports} */ (/** @type {unknown} */ (glue));
  const { instance } = await WebAssembly.instantiate(wasm, { "./schema_engine_bg.js": imports });
  glue.__wbg_set_wasm(instance.exports);
  /** @type {() => void} */ (instance.exports.__wbindgen_start)();
  return glue.SchemaEngine;
}
