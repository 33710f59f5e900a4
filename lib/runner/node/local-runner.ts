import { Engine } from "../../engine/engine";
import type { Inspector } from "../../engine/job";
import { inspectorOf, refuse } from "../inspector";
import { startEsbuild } from "./start-esbuild";
import { esbuildModule, sandboxAssets } from "./wasm";

/** The engine on the calling thread, which it keeps busy for as long as a job takes. */
export async function createLocalRunner(): Promise<Inspector> {
  const engine = new Engine(sandboxAssets());
  await engine.ready();
  const compile = await startEsbuild(esbuildModule());
  return inspectorOf(async (work, controls) => {
    const compiled = await compile(work.job, work.request?.view);
    if ("findings" in compiled) return refuse(work, compiled);
    return engine.execute(compiled.program, work.job, work.request, controls?.onProgress);
  });
}
