import { build } from "esbuild";
import { mkdir, rename, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { ROOT } from "../setup/root.js";

/** Bundles the HTTP server and all below it. That is as quick as checking whether it is fresh. */
export async function buildServer() {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: ["lib/server/start-server.ts"],
    outfile: "dist/web/server.js",
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    target: "node20",
    write: false,
    logLevel: "error",
  });
  // Another process of this checkout may be about to import it.
  for (const { path, contents } of outputFiles) {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(`${path}.part`, contents);
    await rename(`${path}.part`, path);
  }
}
