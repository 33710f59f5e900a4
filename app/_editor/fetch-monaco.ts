import { fetchAsset } from "@/lib/runner/browser/fetch-asset";
import { assetUrls } from "../_client/assets";
import { engineDownloaded, engineSettled, sandboxSettled } from "../_client/engine";
import { readLocal, writeLocal } from "../_client/storage";
import { Store } from "../_client/store";

const FETCHED_KEY = "fetched-editor";

export const monacoDownload = new Store({ percent: 0 });

/**
 * Gets Monaco into the browser's cache, and resolves when it may start. On a first visit it gives
 * way to the compiler: the text area can stand in for the editor, and nothing can for that.
 */
export async function fetchMonaco(): Promise<void> {
  const { monaco, monacoStyles, apiTypes, editorWorker, typescriptWorker } = assetUrls();
  if (readLocal(FETCHED_KEY) === monaco) {
    monacoDownload.set({ percent: 100 });
    return sandboxSettled();
  }

  await engineDownloaded();
  await fetchAsset(monaco, drain, (share) =>
    monacoDownload.set({ percent: Math.floor(share * 100) }),
  );
  await Promise.all([monacoStyles, apiTypes].map((url) => fetchAsset(url, drain)));
  writeLocal(FETCHED_KEY, monaco);
  // Monaco starts its workers when it first needs them, and by then the connection may be gone.
  for (const url of [typescriptWorker, editorWorker]) fetchAsset(url, drain).catch(() => {});
  await engineSettled();
}

function drain({ body }: Response): Promise<void> {
  return body!.pipeTo(new WritableStream());
}
