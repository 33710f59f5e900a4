import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { edited, workload } from "./measure";

export function goVersion(): string | null {
  return spawnSync("go", ["version"], { encoding: "utf8" }).stdout?.trim() || null;
}

/** Gives a function that edits the workload's twin and runs it under Go's race detector. */
export function goRunner(): () => void {
  const cwd = mkdtempSync(join(tmpdir(), "interleave-bench-"));
  process.on("exit", () => rmSync(cwd, { recursive: true }));
  // Without this, Go's race detector sleeps for a second before it exits.
  const env = { ...process.env, GORACE: "atexit_sleep_ms=0" };
  return () => {
    writeFileSync(join(cwd, "pool.go"), edited(workload("pool.go")));
    execFileSync("go", ["run", "-race", "pool.go"], { cwd, env });
  };
}
