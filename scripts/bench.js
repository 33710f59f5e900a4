// npm run bench: measures the engine, beside Go where that is installed.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ensureInstalled } from "./setup/install.js";
import { ROOT } from "./setup/root.js";
import { runCommand } from "./setup/run-command.js";

await ensureInstalled();
await (await import("./build/engine.js")).buildEngine();

await (await import("./setup/browser.js")).ensureBrowser();

const outfile = join(ROOT, "dist", "bench.js");
await (
  await import("esbuild")
).build({
  entryPoints: [join(ROOT, "scripts", "bench", "main.ts")],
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
await runCommand(process.execPath, ["--expose-gc", outfile, ...process.argv.slice(2)]);
