import { createClient } from "@libsql/client";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import { PrismaPg } from "@prisma/adapter-pg";
import { bindMigrationAwareSqlAdapterFactory } from "@prisma/driver-adapter-utils";
import { mkdtemp, readdir, readFile, rm } from "node:fs/promises";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import pg from "pg";
import { startPostgres } from "../setup/postgres.js";
import { migrationsDir, schemaFor } from "./schema.js";

/** @typedef {import("./schema.js").Dialect} Dialect */
/** @typedef {import("@prisma/driver-adapter-utils").SqlMigrationAwareDriverAdapterFactory} Factory */
/** @typedef {{ factory: Factory, remove(): Promise<void> }} Scratch */

/**
 * The SQL that a dialect's migrations lack to give the schema, or "" if they lack nothing. It works on
 * a scratch database, with the WebAssembly build of Prisma's schema engine, which needs no download.
 * @param {Dialect} dialect
 * @param {string} [extraModels]
 * @returns {Promise<string>}
 */
export async function missingSql(dialect, extraModels = "") {
  const content = (await schemaFor(dialect)) + extraModels;
  const dir = migrationsDir(dialect);
  const names = (await readdir(dir)).sort();
  const scripts = await Promise.all(
    names.map((name) => readFile(join(dir, name, "migration.sql"), "utf8")),
  );
  const scratch = await (dialect === "sqlite" ? sqliteAfter : postgresAfter)(scripts);
  try {
    const SchemaEngine = await (loaded ??= loadEngine());
    const engine = await SchemaEngine.new(
      { datamodels: [["schema.prisma", content]] },
      () => {},
      bindMigrationAwareSqlAdapterFactory(scratch.factory),
    );
    const files = [{ path: "schema.prisma", content }];
    const { exitCode, stdout } = await engine.diff({
      from: { tag: "schemaDatasource", files, configDir: dir },
      to: { tag: "schemaDatamodel", files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? "" : `${stdout?.trim()}\n`;
  } finally {
    await scratch.remove();
  }
}

/**
 * @param {string[]} scripts
 * @returns {Promise<Scratch>}
 */
async function sqliteAfter(scripts) {
  const dir = await mkdtemp(join(tmpdir(), "interleave-schema-"));
  const url = pathToFileURL(join(dir, "scratch.db")).href;
  const client = createClient({ url });
  for (const sql of scripts) await client.executeMultiple(sql);
  client.close();
  return { factory: new PrismaLibSql({ url }), remove: () => rm(dir, { recursive: true }) };
}

/**
 * @param {string[]} scripts
 * @returns {Promise<Scratch>}
 */
async function postgresAfter(scripts) {
  const server = await startPostgres();
  const pool = new pg.Pool({ connectionString: await server.createDatabase() });
  for (const sql of scripts) await pool.query(sql);
  // The catalogue has columns of the type "char", which the adapter does not know. They are text.
  const query = pool.query.bind(pool);
  Object.assign(pool, {
    async query(/** @type {pg.QueryConfig} */ config, /** @type {unknown[]} */ values) {
      const result = await query(config, values);
      for (const field of result.fields ?? []) {
        if (field.dataTypeID === pg.types.builtins.CHAR) field.dataTypeID = pg.types.builtins.TEXT;
      }
      return result;
    },
  });
  pool.on("error", () => {});
  return { factory: new PrismaPg(pool), remove: () => pool.end().then(server.stop) };
}

/** @type {ReturnType<typeof loadEngine> | undefined} */
let loaded;

/** The package's main entry imports its .wasm file as a module, which is experimental in Node.js. */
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
