// A worker is sent what it is made of, so that one can be started with no connection.
import type { Job } from "../../engine/job";
import type { SandboxAssets } from "../../engine/sandbox/sandbox";
import type { Views } from "../../engine/views";
import type { Pretranspiled } from "../pretranspiled";
import type { Interrupt, Task } from "../task";

export type CompileRequest = { job: Job; view?: keyof Views } & (
  { esbuild: WebAssembly.Module } | { pretranspiled: Pretranspiled }
);

/** The parts come first. */
export type RunMessage = { parts: SandboxAssets } | { interrupt: Interrupt } | Task;
