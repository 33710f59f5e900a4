import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { packageRoot } from "../runner/node/paths";

/** The packages in a bundle and in the chunks that it loads at once. esbuild names each file. */
function packagesLoadedBy(bundle: string): string[] {
  const files = new Set([join(packageRoot(), "dist", bundle)]);
  const packages = new Set<string>();
  for (const file of files) {
    const text = readFileSync(file, "utf8");
    for (const [, path] of text.matchAll(/^(?:import|\} from) "(\.\S+\.js)";$/gm))
      files.add(join(dirname(file), path));
    for (const [, name] of text.matchAll(/^\/\/ node_modules\/([^/]+)/gm)) packages.add(name);
  }
  return [...packages].sort();
}

test("a command loads no package that only another command needs", () => {
  expect(packagesLoadedBy("cli.js")).toEqual(["commander"]);
});
