import { createReadStream } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import type { IncomingMessage, ServerResponse } from "node:http";
import { extname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { createGunzip } from "node:zlib";
import type { AssetUrls } from "./services";

export const ASSET_PREFIX = "/assets/";

const TYPES: Record<string, string> = {
  ".bin": "application/octet-stream",
  ".css": "text/css; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".wasm": "application/wasm",
};

/** Best first. Browsers accept brotli only over TLS and on localhost. */
const ENCODINGS = [
  { name: "br", suffix: ".br" },
  { name: "gzip", suffix: ".gz" },
];

export async function readAssetUrls(dir: string): Promise<AssetUrls> {
  return JSON.parse(await readFile(join(dir, "manifest.json"), "utf8")) as AssetUrls;
}

/** Serves a precompressed file whose name holds its hash, so that a browser keeps it for good. */
export async function serveAsset(
  dir: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const name = /^\/assets\/([\w-]+\.[0-9a-f]+\.\w+)(\?|$)/.exec(request.url ?? "")?.[1] ?? "";
  const accepted = String(request.headers["accept-encoding"]).split(/\s*,\s*/);
  const encoding = ENCODINGS.find((each) => accepted.includes(each.name));
  const type = TYPES[extname(name)];
  const path = join(dir, name);
  const decodedLength = type && (await unzippedLength(`${path}.gz`).catch(() => 0));
  if (!decodedLength) {
    response.writeHead(404, { "Content-Type": "text/plain" }).end("No such asset.\n");
    return;
  }
  const file = path + (encoding?.suffix ?? ".gz");
  response.writeHead(200, {
    "Content-Type": type,
    "Content-Length": encoding ? (await stat(file)).size : decodedLength,
    // The page shows its progress by this.
    "Decoded-Length": decodedLength,
    "Cache-Control": "public, max-age=31536000, immutable",
    Vary: "Accept-Encoding",
    ...(encoding && { "Content-Encoding": encoding.name }),
  });
  // Only compressed copies are kept, since every browser takes one.
  const unzip = encoding ? [] : [createGunzip()];
  // It fails when the browser has left, and then there is nobody to tell.
  await pipeline([createReadStream(file), ...unzip, response]).catch(() => {});
}

/** A gzip file ends with it. */
async function unzippedLength(path: string): Promise<number> {
  const start = (await stat(path)).size - 4;
  return (await buffer(createReadStream(path, { start }))).readUInt32LE();
}
