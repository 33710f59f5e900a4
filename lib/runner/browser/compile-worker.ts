import { initialize, stop, transform } from "esbuild-wasm";
import type { Compile } from "../../engine/compile/compiler";
import { toOutcome } from "../outcome";
import { startCompiler } from "../start-compiler";
import { fetchWasm } from "./fetch-asset";
import type { CompileRequest } from "./requests";

let compiler: Promise<Compile> | undefined;

addEventListener("message", async ({ data }: MessageEvent<CompileRequest>) => {
  compiler ??= fetchWasm(data.esbuildWasm).then((wasm) =>
    startCompiler({ initialize, stop, transform }, wasm),
  );
  postMessage({ outcome: await toOutcome(async () => (await compiler!)(data.job, data.view)) });
});
