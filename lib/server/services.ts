import type { Pretranspile } from "../runner/node/pretranspiler";
import type { Platform } from "../workshop/platform";
import type { Health } from "./health";

/** The addresses of the large files that the page loads in the background. */
export interface AssetUrls {
  compileWorker: string;
  runWorker: string;
  runtime: string;
  esbuildWasm: string;
  quickjsWasm: string;
  monaco: string;
  monacoStyles: string;
  editorWorker: string;
  typescriptWorker: string;
  /** JSON: the students' API, as declaration files by name. */
  apiTypes: string;
}

export interface Services extends Platform {
  assets: AssetUrls;
  /** Whether pages follow edits of the courses. */
  watching: boolean;
  /** Where other machines reach the server, best first. Empty if it listens on loopback alone. */
  publicUrls: string[];
  /** Ends the answers that would otherwise go on for ever. */
  stopping: AbortSignal;
  /** A lesson's snippets and starters, whether or not it is released. */
  runnableSources(lesson: string): Promise<string[]>;
  /** Only for the courses' and the app's own code, and never for what a request holds. */
  pretranspile: Pretranspile;
  health(): Promise<Health>;
  /** In Prometheus's format. */
  metrics(): Promise<string>;
  /** Whether an Authorization header carries the token that stands for an admin there. */
  isMetricsToken(header: string | null): boolean;
}

/** The server sets this on every request, over anything that the client sent. */
export const ADDRESS_HEADER = "x-interleave-address";

// Next bundles the routes apart from the server that hosts them. A global is what they share, and
// it keeps the database, the worker pool and the courses out of Next's bundle.
const SLOT = Symbol.for("interleave.services");
const shared = globalThis as { [SLOT]?: Services };

export function provideServices(provided: Services): void {
  shared[SLOT] = provided;
}

export function services(): Services {
  if (!shared[SLOT]) throw new Error("Start the app with `npm start`, not with `next`.");
  return shared[SLOT];
}
