import { Engine } from "../../engine/engine";
import type { Progress } from "../../engine/job";
import { toOutcome } from "../outcome";
import type { RunRequest } from "./requests";

let engine: Engine | undefined;

addEventListener("message", async ({ data }: MessageEvent<RunRequest>) => {
  const { quickjs, guest, program, options, request } = data;
  const onProgress = (progress: Progress): void => postMessage({ progress });
  const run = toOutcome(() =>
    (engine ??= new Engine({ quickjs, guest })).execute(program, options, request, onProgress),
  );
  postMessage({ outcome: await run });
});
