/** The one file of a "be the scheduler" submission. It holds a replay token. */
export const SCHEDULE_FILE = "schedule.txt";

export function isTestFile(path: string): boolean {
  return path.endsWith(".test.ts");
}

export function isGoldenFile(path: string): boolean {
  return path.endsWith(".golden");
}

/** TypeScript that is neither a test nor only declarations. */
export function isCodeFile(path: string): boolean {
  return path.endsWith(".ts") && !isTestFile(path) && !path.endsWith(".d.ts");
}

/** A relative path to a `.ts` or a golden file that has only one spelling. */
export function isSourcePath(path: string): boolean {
  return (
    /\.(ts|golden)$/.test(path) && path.split("/").every((part) => /^(?!\.)[^\\:\0]+$/.test(part))
  );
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
