export function isTestFile(path: string): boolean {
  return path.endsWith(".test.ts");
}

/** A relative path to a `.ts` file that has only one spelling. */
export function isSourcePath(path: string): boolean {
  return path.endsWith(".ts") && path.split("/").every((part) => /^(?!\.)[^\\:\0]+$/.test(part));
}

/** Every path that an import could mean, in the order in which they are tried. */
export function candidatePaths(importer: string, specifier: string): string[] {
  const parts = importer.split("/").slice(0, -1);
  for (const part of specifier.normalize().split("/")) {
    if (part === "." || part === "") continue;
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else parts.push(part);
  }
  const path = parts.join("/");
  if (/\.[jt]s$/.test(path)) return [`${path.slice(0, -2)}ts`];
  return [`${path}.ts`, [...parts, "index.ts"].join("/")];
}
