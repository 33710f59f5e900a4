import type { Job } from "@/lib/engine/job";

export const SHOWCASE_CODE = `import { WaitGroup } from "go/sync";

export async function main() {
  let seats = 1;
  const buyers = new WaitGroup();
  buyers.go(() => { if (seats > 0) seats--; }, "Ada");
  buyers.go(() => { if (seats > 0) seats--; }, "Ben");
  await buyers.wait();
  console.log("seats left:", seats);
}`;

/** The home page's program. `showcase-report.json` is the engine's report of it, as a test checks. */
export const SHOWCASE_JOB: Job = { entry: "main.ts", files: { "main.ts": `${SHOWCASE_CODE}\n` } };
