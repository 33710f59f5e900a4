import type { Compilation } from "../../engine/compile/program";
import type { Inspector, RunControls } from "../../engine/job";
import { inspectorOf, refuse, type Result, type Work } from "../inspector";
import { WARM_UP } from "../warm-up";
import { type StartThread, WorkerLink } from "../worker-link";
import { fetchAsset, fetchWasm } from "./fetch-asset";
import type { CompileRequest, RunRequest } from "./requests";

/** Their URLs. */
export interface BrowserAssets {
  compileWorker: string;
  runWorker: string;
  guest: string;
  esbuildWasm: string;
  quickjsWasm: string;
}

/** The first compilation also waits for the compiler to download. */
const COMPILE_LIMIT_MS = 600_000;

function threadOf(url: string): StartThread {
  return (onMessage, onFailure) => {
    const worker = new Worker(url);
    worker.onmessage = ({ data }) => onMessage(data);
    worker.onerror = () =>
      onFailure("The engine could not be loaded. Check the connection, and try again.");
    return { post: (message) => worker.postMessage(message), terminate: () => worker.terminate() };
  };
}

function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    signal?.addEventListener("abort", () => reject(signal.reason as Error), { once: true });
    work.then(resolve, reject);
  });
}

/** Compiles in one worker and runs in another, so that stopping a run leaves the compiler warm. */
export function createBrowserRunner(assets: BrowserAssets): Inspector & { ready: Promise<void> } {
  const compiler = new WorkerLink<CompileRequest, Compilation>(
    threadOf(assets.compileWorker),
    COMPILE_LIMIT_MS,
  );
  const engine = new WorkerLink<RunRequest, Result>(threadOf(assets.runWorker));
  const esbuildWasm = new URL(assets.esbuildWasm, location.href).href;
  let parts: Promise<[WebAssembly.Module, string]> | null = null;

  function sandboxParts(): Promise<[WebAssembly.Module, string]> {
    const guest = async (): Promise<string> => (await fetchAsset(assets.guest)).text();
    return (parts ??= Promise.all([fetchWasm(assets.quickjsWasm), guest()]).catch(
      (error: unknown) => {
        parts = null;
        throw error;
      },
    ));
  }

  async function perform(work: Work, controls: RunControls = {}): Promise<Result> {
    const { job, request } = work;
    const loading = Promise.all([
      compiler.request({ esbuildWasm, job, view: request?.view }),
      sandboxParts(),
    ]);
    const [compiled, [quickjs, guest]] = await unlessAborted(loading, controls.signal);
    if ("findings" in compiled) return refuse(work, compiled);
    return engine.request(
      { quickjs, guest, program: compiled.program, options: job, request },
      controls,
    );
  }

  // If this fails, the first real run tries again and says why.
  const ready = perform({ job: WARM_UP }).then(
    () => {},
    () => {},
  );
  return { ...inspectorOf(perform), ready };
}
