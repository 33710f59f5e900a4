import { createRequire } from "node:module";
import type { Compile } from "../../engine/compile/compiler";
import { type Esbuild, startCompiler } from "../start-compiler";

Object.assign(globalThis, { self: globalThis });
/** The browser's build, so that every host compiles with the same code and none starts a process. */
const esbuild = createRequire(import.meta.url)("esbuild-wasm/lib/browser.js") as Esbuild;

let compiler: Promise<Compile> | undefined;

/** esbuild can be started only once in a thread. */
export function startEsbuild(wasm: WebAssembly.Module): Promise<Compile> {
  return (compiler ??= startCompiler(esbuild, wasm));
}
