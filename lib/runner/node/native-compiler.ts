/**
 * Compiles on the calling thread with esbuild's own executable, which starts ten times as fast as
 * its WebAssembly build. The two are one program of one version, and give the same text. Where
 * that is in any doubt this gives nothing, and a worker compiles the job as every host does.
 */
import { createRequire } from "node:module";
import type { Compile } from "../../engine/compile/compiler";
import type { Compilation } from "../../engine/compile/program";
import type { Transform } from "../../engine/compile/transpile";
import { JobError } from "../../engine/job";

export type TryCompile = (...job: Parameters<Compile>) => Promise<Compilation | undefined>;

const require = createRequire(import.meta.url);

/** The executable has no small stack to stop it, so a long file could make it use gigabytes. */
const MAX_SOURCE_LENGTH = 50_000;

/** esbuild works out an enum's values, and the last bit of a power depends on the processor. */
function hasPowerInEnum(source: string): boolean {
  return /\benum\b/.test(source) && /(?<!\/)\*\*|\*\/\*\*/.test(source);
}

/** Whether the executable is sure to give what the WebAssembly build would. */
export function isForNative(source: string): boolean {
  return source.length <= MAX_SOURCE_LENGTH && !hasPowerInEnum(source);
}

export function esbuildVersion(): string {
  return (require("esbuild-wasm/package.json") as { version: string }).version;
}

/** It is an optional dependency. */
export function findTransform(): Transform | undefined {
  try {
    const { version, transform } = require("esbuild") as typeof import("esbuild");
    if (version !== esbuildVersion()) return undefined;
    // This starts the executable, while the compiler's own code loads.
    transform("", { loader: "ts" }).catch(() => {});
    return transform;
  } catch {
    return undefined;
  }
}

export function nativeCompiler(transform = findTransform()): TryCompile {
  if (!transform) return async () => undefined;
  const loading = import("../../engine/compile/compiler").then(({ createCompiler }) =>
    createCompiler(async (source, options) => {
      if (!isForNative(source)) throw new Error("This file is for esbuild-wasm.");
      return transform(source, options);
    }),
  );
  return async (job, view) => {
    try {
      const compiled = await (await loading)(job, view);
      // A worker's stack is four times that of the main thread.
      const ranOut =
        "findings" in compiled &&
        compiled.findings.some(({ message }) => /too deeply|stack space/.test(message));
      return ranOut ? undefined : compiled;
    } catch (error) {
      if (error instanceof JobError) throw error;
      return undefined;
    }
  };
}
