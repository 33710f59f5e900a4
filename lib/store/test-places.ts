import { afterAll, onTestFinished } from "vitest";
import { type Postgres, startPostgres } from "../../scripts/setup/postgres.js";
import { testFolder } from "../content/test-folder";
import type { Dialect } from "./migrations";
import { openStore, type Store, type StoreOptions } from "./store";

export const DIALECTS: Dialect[] = ["sqlite", "postgresql"];

let postgres: Promise<Postgres> | undefined;
afterAll(async () => (await postgres)?.stop());

/** For tests: somewhere new and empty to keep data, in a real database. */
export async function testPlace(dialect: Dialect): Promise<StoreOptions> {
  const dataDir = `${await testFolder()}/data #é`;
  if (dialect === "sqlite") return { dataDir };
  return { dataDir, databaseUrl: await (await (postgres ??= startPostgres())).createDatabase() };
}

export async function testStore(where: Dialect | StoreOptions): Promise<Store> {
  const store = await openStore(typeof where === "string" ? await testPlace(where) : where);
  onTestFinished(store.close);
  return store;
}
