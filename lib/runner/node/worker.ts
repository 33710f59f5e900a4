import { parentPort } from "node:worker_threads";
import type { Job } from "../../engine/job";
import type { Report } from "../../engine/report";
import { toOutcome } from "../outcome";
import type { Reply } from "../worker-link";
import { createLocalRunner } from "./local-runner";

const runner = createLocalRunner();
const reply = (message: Reply<Report>): void => parentPort?.postMessage(message);

parentPort?.on("message", async (job: Job) => {
  const outcome = await toOutcome(async () =>
    (await runner).run(job, { onProgress: (progress) => reply({ progress }) }),
  );
  reply({ outcome });
});
