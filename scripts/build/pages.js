import { build } from "esbuild";
import { rmdir } from "node:fs/promises";
import { join } from "node:path";
import { ROOT } from "../setup/root.js";
import { runTool } from "../setup/run-command.js";
import { unlessFresh } from "./stamp.js";

/** Runs `next build`, if anything that the pages import has changed. */
export async function buildPages() {
  const inputs = [...(await importedFiles()), "next.config.js"];
  await unlessFresh({ name: "pages", inputs, output: ".next/BUILD_ID" }, async () => {
    console.error("Building the web app. This takes about half a minute, once…");
    // A Turbopack build relies on symbolic links, which `npm pack` drops.
    await runTool("next/dist/bin/next", ["build", "--webpack"], {
      env: { NODE_ENV: "production" },
      quiet: true,
    });
    // In a container, Next leaves this empty folder behind.
    await rmdir(join(ROOT, "cache")).catch(() => {});
  });
}

async function importedFiles() {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: ["app/**/*.tsx", "app/**/route.ts"],
    outdir: "unwritten",
    bundle: true,
    splitting: true,
    format: "esm",
    packages: "external",
    // The style sheets name it by its address on the site.
    external: ["/icon.svg"],
    metafile: true,
    write: false,
    logLevel: "error",
  });
  return Object.keys(metafile.inputs);
}
