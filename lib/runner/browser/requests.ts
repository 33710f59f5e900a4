// A worker is sent what it is made of, so that one can be started with no connection.
import type { Job } from "../../engine/job";
import type { SandboxAssets } from "../../engine/sandbox/sandbox";
import type { Views } from "../../engine/views";
import type { Interrupt, Task } from "../task";

export interface CompileRequest {
  esbuild: WebAssembly.Module;
  job: Job;
  view?: keyof Views;
}

/** The parts come first. */
export type RunMessage = { parts: SandboxAssets } | { interrupt: Interrupt } | Task;
