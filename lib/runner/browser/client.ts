import type { Compilation } from "../../engine/compile/program";
import type { Inspector, RunControls } from "../../engine/job";
import type { SandboxAssets } from "../../engine/sandbox/sandbox";
import { Crew } from "../crew";
import { inspectorOf, refuse, type Result, type Work } from "../inspector";
import type { Pretranspiled } from "../pretranspiled";
import { performOn, USUAL_PATIENCE } from "../spread-job";
import { Interrupt } from "../task";
import { WARM_UP } from "../warm-up";
import { type StartThread, WorkerLink } from "../worker-link";
import { compileWasm, fetchAsset, type OnShare, UNREACHABLE } from "./fetch-asset";
import { ignore, kept, overOrAfter, unlessAborted } from "./promises";
import type { CompileRequest } from "./requests";

/** Their URLs. */
export interface BrowserAssets {
  compileWorker: string;
  runWorker: string;
  runtime: string;
  esbuildWasm: string;
  quickjsWasm: string;
}

/** What the runner asks of its page, and tells it. */
export interface HostPage {
  /** The page's own code with its types stripped, or nothing if that cannot be had. */
  pretranspiled(): Promise<Pretranspiled | undefined>;
  /** Follows the download of esbuild. */
  onShare: OnShare;
  /** Whether a job is waiting for esbuild to come and start. */
  onWaiting(isWaiting: boolean): void;
}

export interface BrowserRunner extends Inspector {
  /** None of these rejects. After a failure, the first real run tries again and says why. */
  sandboxWarmed: Promise<void>;
  downloaded: Promise<void>;
  ready: Promise<void>;
}

/** The first compilation also waits for its worker's script, and for esbuild to start. */
const COMPILE_LIMIT_MS = 600_000;

/** How long a job that does without esbuild may put off its download, and then its start. */
const GIVE_WAY_MS = 2000;

/** Each has a sandbox of its own, and a laptop has other tabs open. */
const MAX_RUN_WORKERS = 4;

/** While the first Run goes on, the other cores are optimising what was just downloaded. */
const FIRST_PATIENCE = { ...USUAL_PATIENCE, startAfterMs: 2000 };

/** The first worker starts at once, so that its script loads beside what it is going to be sent. */
function threadOf(url: string, greeting?: () => unknown): StartThread {
  let first: Worker | undefined = new Worker(url);
  first.onerror = () => (first = undefined);
  return (onMessage, onFailure) => {
    const worker = first ?? new Worker(url);
    first = undefined;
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

/**
 * Compiles in one worker and runs in another, so that stopping a run leaves the compiler warm.
 * More are started when the tests of a run take long. The sandbox comes before esbuild, which is
 * four fifths of the download, and which code that the server has stripped does not wait for.
 */
export function createBrowserRunner(assets: BrowserAssets, page: HostPage): BrowserRunner {
  const compiler = new WorkerLink<CompileRequest, Compilation | undefined>(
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
  let latest: Promise<unknown> | undefined;
  let latestWithout: Promise<Compilation | undefined> | undefined;
  let runs = 0;
  let hasEsbuild = false;
  const esbuildStarted = Promise.withResolvers<undefined>();
  const sandboxParts = kept(async () => {
    const [quickjs, runtime] = await Promise.all([
      fetchAsset(assets.quickjsWasm, compileWasm),
      fetchAsset(assets.runtime, async (response) => new Uint8Array(await response.arrayBuffer())),
    ]);
    parts = { quickjs, runtime };
  });
  const esbuild = kept(() => fetchAsset(assets.esbuildWasm, compileWasm, page.onShare));

  function prepareSandbox(): Promise<void> {
    return sandboxParts().then(() => crew.prepare(1));
  }

  async function compileWithEsbuild({ job, request }: Work): Promise<Compilation> {
    const compiled = await compiler.request({ esbuild: await esbuild(), job, view: request?.view });
    hasEsbuild = true;
    esbuildStarted.resolve(undefined);
    return compiled!;
  }

  async function compileWithout({ job, request }: Work): Promise<Compilation | undefined> {
    if (hasEsbuild) return undefined;
    // A server that is slow to answer must not hold up a browser that has all it needs.
    const pretranspiled = await Promise.race([page.pretranspiled(), esbuildStarted.promise]);
    return pretranspiled && compiler.request({ pretranspiled, job, view: request?.view });
  }

  async function compile(work: Work): Promise<Compilation> {
    latestWithout = compileWithout(work);
    const [compiled] = await Promise.all([latestWithout, sandboxParts()]);
    if (compiled) return compiled;
    if (hasEsbuild) return compileWithEsbuild(work);
    page.onWaiting(true);
    return compileWithEsbuild(work).finally(() => page.onWaiting(false));
  }

  async function perform(work: Work, controls: RunControls = {}): Promise<Result> {
    const compiled = await unlessAborted(compile(work), controls.signal);
    if (!work.request) runs++;
    return execute(work, compiled, controls);
  }

  async function execute(
    work: Work,
    compiled: Compilation,
    controls: RunControls,
  ): Promise<Result> {
    if ("findings" in compiled) return refuse(work, compiled);
    try {
      const patience = runs > 1 ? USUAL_PATIENCE : FIRST_PATIENCE;
      const result = queue.then(() =>
        performOn(crew, { ...work, ...compiled }, controls, patience),
      );
      queue = result.catch(ignore);
      return await result;
    } finally {
      // Stopping has cost the worker, and the next run should not have to wait for another.
      if (controls.signal?.aborted) prepareSandbox().catch(ignore);
    }
  }

  /** While esbuild downloads, the processor has nothing else to do. */
  async function warmSandbox(): Promise<void> {
    // A job that is about to run does that better.
    if (await latestWithout) return;
    const compiled = await compileWithout({ job: WARM_UP });
    if (compiled && runs === 0) await execute({ job: WARM_UP }, compiled, {});
  }

  let canDoWithout = false;
  void page.pretranspiled().then((answers) => (canDoWithout = !!answers));
  const sandboxWarmed = prepareSandbox().then(warmSandbox).catch(ignore);
  // A job that needs esbuild fetches it at once. Any other is quicker with the machine to itself.
  const giveWay = (): Promise<unknown> =>
    overOrAfter(canDoWithout ? latest : undefined, GIVE_WAY_MS);
  const fetching = sandboxParts().then(giveWay, ignore).then(esbuild);
  const ready = fetching
    .then(giveWay)
    .then(() => compileWithEsbuild({ job: WARM_UP }))
    .then(ignore, ignore);
  return {
    ...inspectorOf((work, controls) => (latest = perform(work, controls))),
    sandboxWarmed,
    downloaded: fetching.then(ignore, ignore),
    ready,
  };
}
