import { HostTrouble } from "../../engine/job";

export const UNREACHABLE = "The engine could not be loaded. Check the connection, and try again.";

/** Hears how much of a download has come, from 0 to 1. */
export type OnShare = (share: number) => void;

/** `read` takes the body, so that a connection which drops halfway is told like any other. */
export async function fetchAsset<T>(
  url: string,
  read: (response: Response) => Promise<T>,
  onShare?: OnShare,
): Promise<T> {
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`${url} gave ${response.status}.`);
    // A copy is counted, since a browser keeps compiled code only for a response of its own making.
    if (onShare) count(response.clone(), onShare).catch(() => {});
    return await read(response);
  } catch (cause) {
    throw Object.assign(new HostTrouble(UNREACHABLE), { cause });
  }
}

export async function compileWasm(response: Response): Promise<WebAssembly.Module> {
  // A proxy may have changed the type, without which a browser will not compile as it downloads.
  return response.headers.get("content-type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

async function count({ body, headers }: Response, onShare: OnShare): Promise<void> {
  // Content-Length is of the compressed bytes, which a page never sees.
  const length = Number(headers.get("decoded-length")) || Infinity;
  const reader = body!.getReader();
  let received = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    received += chunk.value.length;
    onShare(Math.min(received / length, 1));
  }
}
