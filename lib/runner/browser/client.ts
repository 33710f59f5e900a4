import type { Compilation } from "../../engine/compile/program";
import type { Inspector, RunControls } from "../../engine/job";
import type { SandboxAssets } from "../../engine/sandbox/sandbox";
import { Crew } from "../crew";
import { inspectorOf, refuse, type Result, type Work } from "../inspector";
import { performOn, USUAL_PATIENCE } from "../spread-job";
import { Interrupt } from "../task";
import { WARM_UP } from "../warm-up";
import { type StartThread, WorkerLink } from "../worker-link";
import { compileWasm, fetchAsset, type OnShare, UNREACHABLE } from "./fetch-asset";
import type { CompileRequest } from "./requests";

/** Their URLs. */
export interface BrowserAssets {
  compileWorker: string;
  runWorker: string;
  runtime: string;
  esbuildWasm: string;
  quickjsWasm: string;
}

export interface BrowserRunner extends Inspector {
  /** Neither of these rejects. After a failure, the first real run tries again and says why. */
  downloaded: Promise<void>;
  ready: Promise<void>;
}

/** The first compilation also waits for its worker's script, and for esbuild to start. */
const COMPILE_LIMIT_MS = 600_000;

/** Each has a sandbox of its own, and a laptop has other tabs open. */
const MAX_RUN_WORKERS = 4;

/** While the first Run goes on, the other cores are optimising what was just downloaded. */
const FIRST_PATIENCE = { ...USUAL_PATIENCE, startAfterMs: 2000 };

function threadOf(url: string, greeting?: () => unknown): StartThread {
  return (onMessage, onFailure) => {
    const worker = new Worker(url);
    worker.onmessage = ({ data }) => onMessage(data);
    worker.onerror = () => onFailure(UNREACHABLE);
    if (greeting) worker.postMessage(greeting());
    return {
      post: (message) => worker.postMessage(message),
      interrupt(interrupt) {
        worker.postMessage({ interrupt });
        return interrupt === Interrupt.Pause;
      },
      terminate: () => worker.terminate(),
    };
  };
}

function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    signal?.addEventListener("abort", () => reject(signal.reason as Error), { once: true });
    work.then(resolve, reject);
  });
}

/** Keeps what `load` gives, and asks again only after a failure. */
function kept<T>(load: () => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | undefined;
  return () =>
    (loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    }));
}

const ignore = (): void => {};

/**
 * Compiles in one worker and runs in another, so that stopping a run leaves the compiler warm.
 * More are started when the tests of a run take long.
 * `onShare` follows the download of the compiler, which is nine tenths of the whole.
 */
export function createBrowserRunner(assets: BrowserAssets, onShare?: OnShare): BrowserRunner {
  const compiler = new WorkerLink<CompileRequest, Compilation>(
    threadOf(assets.compileWorker),
    COMPILE_LIMIT_MS,
  );
  let parts: SandboxAssets;
  const crew = new Crew(
    threadOf(assets.runWorker, () => ({ parts })),
    Math.min(navigator.hardwareConcurrency || 1, MAX_RUN_WORKERS),
  );
  // Jobs take turns, so that one which comes early never starts a worker of its own.
  let queue: Promise<unknown> = Promise.resolve();
  let runs = 0;
  const esbuild = kept(() => fetchAsset(assets.esbuildWasm, compileWasm, onShare));
  const sandboxParts = kept(async () => {
    const [quickjs, runtime] = await Promise.all([
      fetchAsset(assets.quickjsWasm, compileWasm),
      fetchAsset(assets.runtime, (response) => response.text()),
    ]);
    parts = { quickjs, runtime };
  });

  function prepareSandbox(): void {
    sandboxParts()
      .then(() => crew.prepare(1))
      .catch(ignore);
  }

  async function perform(work: Work, controls: RunControls = {}): Promise<Result> {
    const { job, request } = work;
    const loading = Promise.all([
      esbuild().then((module) => compiler.request({ esbuild: module, job, view: request?.view })),
      sandboxParts(),
    ]);
    const [compiled] = await unlessAborted(loading, controls.signal);
    if ("findings" in compiled) return refuse(work, compiled);
    try {
      if (!request && job !== WARM_UP) runs++;
      const patience = runs > 1 ? USUAL_PATIENCE : FIRST_PATIENCE;
      const result = queue.then(() =>
        performOn(crew, { ...work, ...compiled }, controls, patience),
      );
      queue = result.catch(ignore);
      return await result;
    } finally {
      // Stopping has cost the worker, and the next run should not have to wait for another.
      if (controls.signal?.aborted) prepareSandbox();
    }
  }

  // Both workers start while the compiler downloads, when the processor has nothing else to do.
  const downloaded = esbuild().then(ignore, ignore);
  compiler.connect();
  prepareSandbox();
  const ready = perform({ job: WARM_UP }).then(ignore, ignore);
  return { ...inspectorOf(perform), downloaded, ready };
}
