import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join } from "node:path";
import { createCompiler } from "../../engine/compile/compiler";
import { Engine } from "../../engine/engine";
import type { Runner } from "../../engine/job";
import { reportOfFindings } from "../../engine/report";
import { packageRoot } from "./paths";

type Esbuild = typeof import("esbuild-wasm");

/** The engine on the calling thread, which it keeps busy for as long as a job takes. */
export async function createLocalRunner(): Promise<Runner> {
  const require = createRequire(import.meta.url);
  const wasm = async (path: string): Promise<WebAssembly.Module> =>
    WebAssembly.compile(await readFile(require.resolve(path)));

  // The browser's build, so that every host compiles with the same code and none starts a process.
  Object.assign(globalThis, { self: globalThis });
  const esbuild = require("esbuild-wasm/lib/browser.js") as Esbuild;
  const [wasmModule, quickjs, guest] = await Promise.all([
    wasm("esbuild-wasm/esbuild.wasm"),
    wasm("quickjs-wasi/quickjs.wasm"),
    readFile(join(packageRoot(), "dist", "guest.js"), "utf8"),
  ]);
  const engine = new Engine({ quickjs, guest });
  await Promise.all([esbuild.initialize({ wasmModule, worker: false }), engine.ready()]);
  const compile = createCompiler(esbuild.transform);

  return {
    async run(job, controls) {
      const compiled = await compile(job);
      if ("findings" in compiled) return reportOfFindings(compiled.findings);
      return engine.execute(compiled.program, job, controls?.onProgress);
    },
  };
}
