import type { Program } from "../../engine/compile/program";
import type { Job, RunOptions } from "../../engine/job";
import type { Request, Views } from "../../engine/views";

export interface CompileRequest {
  esbuildWasm: string;
  job: Job;
  view?: keyof Views;
}

/** It carries the sandbox's parts, so that a worker can be replaced with no connection. */
export interface RunRequest {
  quickjs: WebAssembly.Module;
  guest: string;
  program: Program;
  options: RunOptions;
  request?: Request;
}
