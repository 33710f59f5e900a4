import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { join, parse } from "node:path";
import { promisify } from "node:util";
import { brotliCompress, constants, gzip } from "node:zlib";
import { ROOT } from "../setup/root.js";

/** @typedef {import("../../lib/server/services").AssetUrls} AssetUrls */

const ASSETS_DIR = join(ROOT, "dist", "web", "assets");
const API_DIR = join(ROOT, "lib", "engine", "api");

/** @type {Omit<AssetUrls, "apiTypes">} */
const SOURCES = {
  compileWorker: "dist/browser/compile-worker.js",
  runWorker: "dist/browser/run-worker.js",
  runtime: "dist/runtime.bin",
  esbuildWasm: "node_modules/esbuild-wasm/esbuild.wasm",
  quickjsWasm: "dist/quickjs.wasm",
  monaco: ".build/editor/monaco.js",
  monacoStyles: ".build/editor/monaco.css",
  editorWorker: ".build/editor/editor-worker.js",
  typescriptWorker: ".build/editor/typescript-worker.js",
};

/** Publishes what the page loads in the background: hashed, precompressed, and in a manifest. */
export async function buildAssets() {
  await mkdir(ASSETS_DIR, { recursive: true });
  const entries = await Promise.all([
    publish("apiTypes", "api-types.json", await apiTypes()),
    ...Object.entries(SOURCES).map(async ([key, path]) =>
      publish(key, path, await readFile(join(ROOT, path))),
    ),
  ]);

  const urls = Object.fromEntries(entries.map(([key, name]) => [key, `/assets/${name}`]));
  await writeWhole("manifest.json", JSON.stringify(urls, null, 2));
  const current = ["manifest.json", ...entries.flatMap(([, name]) => [`${name}.br`, `${name}.gz`])];
  for (const name of await readdir(ASSETS_DIR)) {
    if (!current.includes(name)) await rm(join(ASSETS_DIR, name));
  }
}

async function apiTypes() {
  const names = (await readdir(API_DIR)).filter((name) => name.endsWith(".d.ts")).sort();
  const texts = await Promise.all(names.map((name) => readFile(join(API_DIR, name), "utf8")));
  return Buffer.from(JSON.stringify(Object.fromEntries(names.map((name, i) => [name, texts[i]]))));
}

/**
 * @param {string} key
 * @param {string} path
 * @param {Buffer} bytes
 * @returns {Promise<[key: string, name: string]>}
 */
async function publish(key, path, bytes) {
  const { name: stem, ext } = parse(path);
  const name = `${stem}.${createHash("sha256").update(bytes).digest("hex").slice(0, 16)}${ext}`;
  if (!existsSync(join(ASSETS_DIR, `${name}.gz`))) {
    // Quality 11 would save a tenth more, and add a minute to the first start.
    const params = { [constants.BROTLI_PARAM_QUALITY]: 9, [constants.BROTLI_PARAM_LGWIN]: 24 };
    await writeWhole(`${name}.br`, await promisify(brotliCompress)(bytes, { params }));
    await writeWhole(`${name}.gz`, await promisify(gzip)(bytes, { level: 9 }));
  }
  return [key, name];
}

/**
 * A browser keeps an asset for good, so half of one must never be served.
 * @param {string} name
 * @param {Buffer | string} content
 */
async function writeWhole(name, content) {
  const path = join(ASSETS_DIR, name);
  await writeFile(`${path}.part`, content);
  await rename(`${path}.part`, path);
}
