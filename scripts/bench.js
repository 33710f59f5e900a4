// npm run bench: measures the engine, beside Go where that is installed. With `load`, a whole class.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ensureInstalled } from "./setup/install.js";
import { ROOT } from "./setup/root.js";

const isLoad = process.argv[2] === "load";

await ensureInstalled();
await (await import("./build/engine.js")).buildEngine();
if (!isLoad) await (await import("./setup/browser.js")).ensureBrowser();

const outfile = join(ROOT, ".build", "bench.js");
await (
  await import("esbuild")
).build({
  entryPoints: [join(ROOT, "scripts", "bench", isLoad ? "load" : "", "main.ts")],
  outfile,
  bundle: true,
  platform: "node",
  format: "esm",
  packages: "external",
  plugins: [
    {
      // These find the checkout by where they are, so they have to stay there.
      name: "setup-in-place",
      setup: (build) =>
        build.onResolve({ filter: /\/setup\// }, ({ path, resolveDir }) => ({
          path: pathToFileURL(join(resolveDir, path)).href,
          external: true,
        })),
    },
  ],
});
const args = ["--expose-gc", outfile, ...process.argv.slice(isLoad ? 3 : 2)];
process.exitCode = spawnSync(process.execPath, args, { cwd: ROOT, stdio: "inherit" }).status ?? 1;
