import type { Workshop } from "../workshop/workshop";

/** The addresses of the large files that the page loads in the background. */
export interface AssetUrls {
  compileWorker: string;
  runWorker: string;
  guest: string;
  esbuildWasm: string;
  quickjsWasm: string;
  monaco: string;
  monacoStyles: string;
  editorWorker: string;
  typescriptWorker: string;
  /** JSON: the students' API, as declaration files by name. */
  apiTypes: string;
}

export interface Services extends Workshop {
  assets: AssetUrls;
}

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
