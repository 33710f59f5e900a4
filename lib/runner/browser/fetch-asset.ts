import { HostTrouble } from "../../engine/job";

export async function fetchAsset(url: string): Promise<Response> {
  const response = await fetch(url).catch(() => null);
  if (response?.ok) return response;
  throw new HostTrouble("The engine could not be loaded. Check the connection, and try again.");
}

export async function fetchWasm(url: string): Promise<WebAssembly.Module> {
  const response = await fetchAsset(url);
  // A proxy may have changed the type, without which a browser will not compile as it downloads.
  return response.headers.get("content-type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}
