import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** Interleave's own folder, whether this code runs from `lib` or from a bundle in `dist`. */
export function packageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "bin", "interleave.js"))) {
    if (dirname(folder) === folder) throw new Error("Interleave's own folder was not found.");
    folder = dirname(folder);
  }
  return folder;
}

/** The declarations of the students' API. */
export function apiDir(): string {
  return join(packageRoot(), "lib", "engine", "api");
}

export function builtInContent(): string {
  return join(packageRoot(), "content");
}
