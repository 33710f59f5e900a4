import { Engine } from "../../engine/engine";
import type { SandboxAssets } from "../../engine/sandbox/sandbox";
import { taskPerformer } from "../perform-task";
import { settle } from "../settled";
import type { RunMessage } from "./requests";

let parts: SandboxAssets;
let engine: Engine | undefined;
let isPaused = false;

/** Lets the messages in that came while a test ran. A timer would cost 4 ms a test. */
function takeMessages(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  }).finally(() => port1.close());
}

const perform = taskPerformer({
  engine: () => (engine ??= new Engine(parts)),
  notify: (notice) => postMessage(notice),
  shouldPause: () => takeMessages().then(() => isPaused),
  // With no shared memory a busy worker hears nothing, so the page ends it in place of asking.
  isDropped: () => false,
});

addEventListener("message", async ({ data }: MessageEvent<RunMessage>) => {
  isPaused = "interrupt" in data;
  if ("parts" in data) parts = data.parts;
  else if (!("interrupt" in data)) postMessage({ settled: await settle(() => perform(data)) });
});
