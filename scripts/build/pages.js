import { build } from "esbuild";
import { cp, mkdir, readdir, rename, rm, rmdir } from "node:fs/promises";
import { dirname, extname, join } from "node:path";
import { ROOT } from "../setup/root.js";
import { runTool } from "../setup/run-command.js";
import { unlessFresh } from "./stamp.js";

const OUTPUT = "dist/web/pages";

/** Runs `next build`, if anything that the pages import has changed. */
export async function buildPages() {
  const inputs = [
    ...(await importedFiles()),
    ...(await publicFiles()),
    "next.config.js",
    "scripts/build/pages.js",
  ];
  await unlessFresh({ name: "pages", inputs, output: OUTPUT }, async () => {
    console.error("Building the web app. This takes about a minute, once…");
    // A Turbopack build relies on symbolic links, which `npm pack` drops.
    await runTool("next/dist/bin/next", ["build", "--webpack"], {
      env: { NODE_ENV: "production" },
      quiet: true,
    });
    // In a container, Next leaves this empty folder behind.
    await rmdir(join(ROOT, "cache")).catch(() => {});
    await assemble();
  });
}

/** Next leaves the static files out of its standalone output, for a CDN to serve. */
async function assemble() {
  const [standalone, output] = [join(ROOT, ".next", "standalone"), join(ROOT, OUTPUT)];
  await rename(join(ROOT, ".next", "static"), join(standalone, ".next", "static"));
  await cp(join(ROOT, "public"), join(standalone, "public"), { recursive: true });
  await rm(output, { recursive: true, force: true });
  await mkdir(dirname(output), { recursive: true });
  await rename(standalone, output);
}

async function publicFiles() {
  const paths = await readdir(join(ROOT, "public"), { recursive: true });
  return paths.filter((path) => extname(path)).map((path) => join("public", path));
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
