import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { bundleScript } from "../setup/bundle-script.js";
import { ROOT } from "../setup/root.js";
import { unlessFresh } from "./stamp.js";

const ORIGINAL = "node_modules/quickjs-wasi/quickjs.wasm";
const REWRITERS = ["quickjs", "suspendable", "wasm"].map((name) => join("scripts", "build", name));
const OUTPUT = "dist/quickjs.wasm";

/** Writes the QuickJS that the sandbox runs: faster, and with calls that can be suspended. */
export function buildQuickjs() {
  const sources = REWRITERS.flatMap((folder) =>
    readdirSync(join(ROOT, folder)).map((name) => join(folder, name)),
  ).filter((path) => !path.includes(".test."));
  const inputs = [ORIGINAL, "lib/engine/sandbox/suspendable.ts", ...sources];
  return unlessFresh({ name: "quickjs", inputs, output: OUTPUT }, async () => {
    const bundle = await bundleScript(join("build", "quickjs", "rewrite.ts"), "quickjs");
    const { rewrite } = await import(pathToFileURL(bundle).href);
    mkdirSync(join(ROOT, "dist"), { recursive: true });
    writeFileSync(join(ROOT, OUTPUT), rewrite(readFileSync(join(ROOT, ORIGINAL))));
  });
}
