import type { Files } from "@/lib/engine/job";
import { assetUrls } from "../_client/assets";
import { fetchMonaco } from "./fetch-monaco";
import type * as Bundle from "./monaco-bundle";
import type * as Support from "./monaco-support";

export type Monaco = typeof Bundle & { support: typeof Support };

let loading: Promise<Monaco> | undefined;

/** Loads the editor once a tab, and teaches it the students' API. */
export function loadMonaco(): Promise<Monaco> {
  loading ??= load().catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return loading;
}

async function load(): Promise<Monaco> {
  await fetchMonaco();
  const urls = assetUrls();
  self.MonacoEnvironment = {
    getWorker: (_id, label) =>
      new Worker(label === "typescript" ? urls.typescriptWorker : urls.editorWorker, {
        type: "module",
      }),
  };
  const [monaco, support, declarations] = await Promise.all([
    import(/* webpackIgnore: true */ urls.monaco) as Promise<typeof Bundle>,
    import("./monaco-support"),
    fetch(urls.apiTypes).then((response) => response.json() as Promise<Files>),
    loadStyles(urls.monacoStyles),
    // Monaco measures the font once, so it has to be there first.
    document.fonts.load('13px "JetBrains Mono Variable"').catch(() => {}),
  ]);

  support.setUpMonaco(monaco, declarations);
  return { ...monaco, support };
}

function loadStyles(href: string): Promise<unknown> {
  return new Promise((onload, onerror) => {
    const link = document.createElement("link");
    document.head.append(Object.assign(link, { rel: "stylesheet", href, onload, onerror }));
  });
}
