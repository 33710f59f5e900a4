import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { SandboxAssets } from "../../engine/sandbox/sandbox";
import { Interrupt, type Task } from "../task";
import type { StartThread } from "../worker-link";
import { packageRoot } from "./paths";
import { esbuildModule, sandboxAssets } from "./wasm";

export interface WorkerData {
  /** Holds an `Interrupt`, where a worker can read it in the middle of a schedule. */
  interruption: Int32Array;
}

export interface ThreadMessage {
  task: Task;
  /** With a worker's first task. */
  sandbox?: SandboxAssets;
  /** With a task that has to be compiled. */
  esbuild?: WebAssembly.Module;
}

/** The modules follow with the tasks, so that they are compiled while the thread starts. */
export const startThread: StartThread = (onMessage, onFailure) => {
  const interruption = new Int32Array(new SharedArrayBuffer(4));
  const workerData: WorkerData = { interruption };
  const worker = new Worker(join(packageRoot(), "dist", "engine-worker.js"), { workerData });
  const fail = (error: Error): void => onFailure(`The engine failed: ${error.message}`);
  worker.on("message", onMessage);
  worker.on("error", fail);
  worker.on("exit", () => onFailure("The engine ended unexpectedly."));
  let isFirst = true;
  return {
    post(task: Task) {
      Atomics.store(interruption, 0, Interrupt.None);
      try {
        const message: ThreadMessage = { task };
        if (isFirst) message.sandbox = sandboxAssets();
        if (task.job && !task.program && !task.test) message.esbuild = esbuildModule();
        worker.postMessage(message);
        isFirst = false;
      } catch (error) {
        fail(error as Error);
      }
    },
    interrupt(interrupt) {
      Atomics.store(interruption, 0, interrupt);
      return true;
    },
    terminate: () => void worker.terminate(),
  };
};
