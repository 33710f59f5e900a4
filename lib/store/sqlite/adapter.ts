import { createClient } from "@libsql/client";
import { PrismaLibSql } from "@prisma/adapter-libsql";

type AdapterClient = ReturnType<PrismaLibSql["createClient"]>;

/** The adapter's own copy of the libSQL client leaks two descriptors a transaction. Ours doesn't. */
export class SqliteAdapter extends PrismaLibSql {
  override createClient(config: Parameters<PrismaLibSql["createClient"]>[0]): AdapterClient {
    return createClient(config) as AdapterClient;
  }
}
