import { parentPort, workerData } from "node:worker_threads";
import { Engine } from "../../engine/engine";
import { taskPerformer } from "../perform-task";
import { settle } from "../settled";
import { Interrupt } from "../task";
import type { ThreadMessage, WorkerData } from "./thread";

const port = parentPort!;
const { interruption } = workerData as WorkerData;
let latest: ThreadMessage;
let engine: Engine | undefined;

const perform = taskPerformer({
  engine: () => (engine ??= new Engine(latest.sandbox!)),
  // A worker that is given its programs never loads the compiler.
  async compile(job, view) {
    const { startEsbuild } = await import("./start-esbuild");
    return (await startEsbuild(latest.esbuild!))(job, view);
  },
  notify: (notice) => port.postMessage(notice),
  shouldPause: () => Atomics.load(interruption, 0) === Interrupt.Pause,
  isDropped: () => Atomics.load(interruption, 0) === Interrupt.Drop,
});

port.on("message", async (message: ThreadMessage) => {
  latest = message;
  port.postMessage({ settled: await settle(() => perform(message.task)) });
});
