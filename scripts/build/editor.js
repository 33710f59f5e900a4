import { build } from "esbuild";
import { readFile } from "node:fs/promises";
import { ROOT } from "../setup/root.js";
import { unlessFresh } from "./stamp.js";

const ENTRY = "app/_editor/monaco-bundle.ts";

/**
 * Programs have no DOM, whose declarations are a third of the type checker's download.
 * @type {import("esbuild").Plugin}
 */
const withoutDomTypes = {
  name: "without-dom-types",
  setup: ({ onLoad }) =>
    onLoad({ filter: /typescript[\\/]lib[\\/]lib\.js$/ }, async ({ path }) => {
      const source = await readFile(path, "utf8");
      return { contents: source.replace(/^libFileMap\["lib\.(dom|webworker)\.d\.ts.*$/gm, "") };
    }),
};

/** Bundles Monaco and its workers apart from the app, so that a lesson never waits for them. */
export function buildEditor() {
  const inputs = [ENTRY, "scripts/build/editor.js"];
  return unlessFresh({ name: "editor", inputs, output: ".build/editor/monaco.js" }, async () => {
    console.error("Building the editor…");
    await build({
      absWorkingDir: ROOT,
      entryPoints: {
        monaco: ENTRY,
        "editor-worker": "monaco-editor/editor/editor.worker.js",
        "typescript-worker": "monaco-editor/languages/features/typescript/ts.worker.js",
      },
      outdir: ".build/editor",
      bundle: true,
      minify: true,
      format: "esm",
      loader: { ".ttf": "dataurl" },
      plugins: [withoutDomTypes],
      logLevel: "error",
    });
  });
}
