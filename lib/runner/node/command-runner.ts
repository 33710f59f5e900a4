import { Crew } from "../crew";
import { inspectorOf, refuse } from "../inspector";
import { performOn } from "../spread-job";
import { startWithLateTiering } from "./late-tiering";
import { nativeCompiler } from "./native-compiler";
import { defaultSize, type Pool } from "./pool";
import { startThread } from "./thread";
import { sandboxAssets } from "./wasm";

/**
 * For a command that runs a job or a few, and ends. Most of its time goes on starting, so this
 * thread compiles while a worker starts its sandbox. More workers start if the tests take long.
 */
export function createCommandRunner(): Pool {
  const crew = new Crew(startThread, defaultSize());
  const first = crew.members[0];
  first.connect();
  const compile = nativeCompiler();
  // A worker that cannot start says so to its first job.
  const started = startWithLateTiering(sandboxAssets, () => first.request({})).catch(() => {});
  return {
    ...inspectorOf(async (work, controls) => {
      const compiled = await compile(work.job, work.request?.view);
      if (compiled && "findings" in compiled) return refuse(work, compiled);
      await started;
      return performOn(crew, { ...work, ...compiled }, controls);
    }),
    close: () => crew.shutDown(),
  };
}
