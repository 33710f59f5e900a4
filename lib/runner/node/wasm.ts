/**
 * Compiles the two WebAssembly modules, once for all the threads of a process. A module keeps the
 * V8 flags that it was made under, and those are the whole process's, so no worker compiles one.
 */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import type { SandboxAssets } from "../../engine/sandbox/sandbox";
import { packageRoot } from "./paths";

let esbuild: WebAssembly.Module | undefined;
let sandbox: SandboxAssets | undefined;

export function esbuildModule(): WebAssembly.Module {
  if (esbuild) return esbuild;
  const bytes = readFileSync(createRequire(import.meta.url).resolve("esbuild-wasm/esbuild.wasm"));
  // Optimising esbuild takes every core for seconds, saves a few milliseconds a file, and holds up
  // the optimising of QuickJS. The second flag is read at each function's first call, so it stays.
  // It means nothing to a module with dynamic tiering.
  setFlagsFromString("--no-wasm-dynamic-tiering --no-wasm-tier-up");
  try {
    return (esbuild = new WebAssembly.Module(bytes));
  } finally {
    setFlagsFromString("--wasm-dynamic-tiering");
  }
}

export function sandboxAssets(): SandboxAssets {
  const dist = join(packageRoot(), "dist");
  return (sandbox ??= {
    quickjs: new WebAssembly.Module(readFileSync(join(dist, "quickjs.wasm"))),
    runtime: readFileSync(join(dist, "runtime.bin")),
  });
}
