import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../setup/root.js";

/**
 * Writes the licences of the packages that are shipped as part of a bundle, since those ask to travel
 * with their code.
 * @param {string[]} paths Of bundled files or of packages, from the top.
 * @param {string} file
 */
export function writeLicences(paths, file) {
  const packages = paths.flatMap(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  const texts = [...new Set(packages)].sort().map((path) => {
    const dir = join(ROOT, path.slice(path.indexOf("node_modules")));
    const { name, version, license } = JSON.parse(readFileSync(join(dir, "package.json"), "utf8"));
    const notices = readdirSync(dir, { withFileTypes: true })
      .filter(
        (entry) => entry.isFile() && /^(licen[cs]e|notice|thirdpartynotices)/i.test(entry.name),
      )
      .map((entry) => readFileSync(join(dir, entry.name), "utf8"));
    return [`== ${name} ${version} (${license})`, ...notices].join("\n\n");
  });
  writeFileSync(file, texts.join("\n\n"));
}
