import { initialize, transform } from "esbuild-wasm";
import { type Compile, createCompiler } from "../../engine/compile/compiler";
import { toOutcome } from "../outcome";
import { fetchWasm } from "./fetch-asset";
import type { CompileRequest } from "./requests";

let compiler: Promise<Compile> | undefined;

async function start(esbuildWasm: string): Promise<Compile> {
  await initialize({ wasmModule: await fetchWasm(esbuildWasm), worker: false });
  return createCompiler(transform);
}

addEventListener("message", async ({ data }: MessageEvent<CompileRequest>) => {
  compiler ??= start(data.esbuildWasm);
  postMessage({ outcome: await toOutcome(async () => (await compiler!)(data.sources)) });
});
