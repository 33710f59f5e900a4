import { setTimeout as sleep } from "node:timers/promises";
import type { Database } from "../store/database";

const PATIENCE_MS = 3000;

export interface Health {
  status: "ok" | "database unreachable" | "stopping";
}

export async function checkHealth(db: Database, stopping: AbortSignal): Promise<Health> {
  if (stopping.aborted) return { status: "stopping" };
  const answered = db.setting.count().then(
    () => true,
    () => false,
  );
  const isWell = await Promise.race([answered, sleep(PATIENCE_MS, false, { ref: false })]);
  return { status: isWell ? "ok" : "database unreachable" };
}
