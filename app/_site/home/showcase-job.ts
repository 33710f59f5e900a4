import type { Job } from "@/lib/engine/job";

export const SHOWCASE_CODE = `import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

export async function main() {
  const seats = new Atomic(1);
  const buy = () => seats.load() > 0 && seats.add(-1);
  const buyers = new WaitGroup();
  for (const name of ["Ada", "Ben"]) buyers.go(buy, name);
  await buyers.wait();
  if (seats.load() < 0) throw new Error("One seat was sold twice");
}`;

/** The home page's program. `showcase-report.json` is the engine's report of it, as a test checks. */
export const SHOWCASE_JOB: Job = { entry: "main.ts", files: { "main.ts": `${SHOWCASE_CODE}\n` } };
