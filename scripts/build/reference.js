import { build } from "esbuild";
import { readdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { ROOT, STATE_DIR } from "../setup/root.js";
import { runCommand } from "../setup/run-command.js";
import { unlessFresh } from "./stamp.js";

const API_DIR = "lib/engine/api";
const OUTPUT = ".build/reference.json";

const MAKER = `
  import { writeFileSync } from "node:fs";
  import { readDeclarations } from "./lib/content/reference/declarations";
  import { referencePages } from "./lib/content/reference/pages";
  const pages = await referencePages(readDeclarations("${API_DIR}"));
  writeFileSync("${OUTPUT}", JSON.stringify(pages));`;

/** Makes the API reference from the editor's declarations. The pages import it, so their bundle has it. */
export async function buildReference() {
  const { metafile, outputFiles } = await build({
    absWorkingDir: ROOT,
    stdin: { contents: MAKER, resolveDir: ROOT },
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    metafile: true,
    write: false,
    logLevel: "error",
  });
  const declarations = (await readdir(join(ROOT, API_DIR))).filter((name) =>
    name.endsWith(".d.ts"),
  );
  const inputs = [
    ...declarations.map((name) => `${API_DIR}/${name}`),
    ...Object.keys(metafile.inputs).filter((path) => path !== "<stdin>"),
    "scripts/build/reference.js",
  ];
  await unlessFresh({ name: "reference", inputs, output: OUTPUT }, async () => {
    const maker = join(STATE_DIR, "reference-maker.js");
    await writeFile(maker, outputFiles[0].contents);
    // In a process of its own, or the server would keep the TypeScript compiler in memory.
    await runCommand(process.execPath, [maker]);
  });
}
