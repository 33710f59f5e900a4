import { initialize, stop, transform, version } from "esbuild-wasm";
import type { Compile } from "../../engine/compile/compiler";
import type { Compilation } from "../../engine/compile/program";
import { compilePretranspiled } from "../pretranspiled";
import { settle } from "../settled";
import { startCompiler } from "../start-compiler";
import type { CompileRequest } from "./requests";

let compiler: Promise<Compile> | undefined;

async function compile(request: CompileRequest): Promise<Compilation | undefined> {
  const { job, view } = request;
  if ("pretranspiled" in request)
    return compilePretranspiled(request.pretranspiled, version, job, view);
  compiler ??= startCompiler({ initialize, stop, transform }, request.esbuild);
  return (await compiler)(job, view);
}

addEventListener("message", async ({ data }: MessageEvent<CompileRequest>) => {
  postMessage({ settled: await settle(() => compile(data)) });
});
