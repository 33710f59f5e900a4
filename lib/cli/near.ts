import { relative, resolve } from "node:path";

/** A path as it is best shown: from the current folder, if it is inside that. */
export function near(path: string): string {
  const short = relative(".", path) || ".";
  return short.startsWith("..") ? resolve(path) : short;
}
