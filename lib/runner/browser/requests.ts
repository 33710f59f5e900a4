import type { Program } from "../../engine/compile/program";
import type { RunOptions, Sources } from "../../engine/job";

export interface CompileRequest {
  esbuildWasm: string;
  sources: Sources;
}

/** It carries the sandbox's parts, so that a worker can be replaced with no connection. */
export interface RunRequest {
  quickjs: WebAssembly.Module;
  guest: string;
  program: Program;
  options: RunOptions;
}
