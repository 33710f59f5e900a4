const NAMED_IMPORT = /^import\s+(type\s+)?\{([^}]*)\}\s*from\s*["']([^"']+)["']/gm;

/** Imports `name` from `module`, in the braces that are there if there are any. */
export function withImport(
  source: string,
  name: string,
  module: string,
  what: "value" | "type" = "value",
): string {
  const imports = [...source.matchAll(NAMED_IMPORT)];
  const localNames = imports.flatMap(([, , names]) =>
    names.split(",").map((clause) => clause.trim().split(/\s+/).at(-1)),
  );
  if (localNames.includes(name)) return source;

  const merged = intoImport(source, name, module, what);
  if (merged) return source.slice(0, merged.at) + merged.text + source.slice(merged.at);
  return `import { ${what === "type" ? "type " : ""}${name} } from "${module}";\n${source}`;
}

export interface Insertion {
  at: number;
  text: string;
}

/** What adds `name` to the braces of an import from `module`, if there is one that can take it. */
export function intoImport(
  source: string,
  name: string,
  module: string,
  what: "value" | "type",
): Insertion | undefined {
  const own = [...source.matchAll(NAMED_IMPORT)].find(
    ([, type, names, from]) =>
      from === module && (!type || what === "type") && !names.includes("/"),
  );
  if (!own) return undefined;
  const clause = what === "type" && !own[1] ? `type ${name}` : name;
  const listed = own[2].replace(/,?\s*$/, "");
  const gap = /\n[ \t]*/.exec(listed)?.[0] ?? " ";
  const at = own.index + own[0].indexOf("{") + 1 + listed.length;
  return { at, text: `${listed && ","}${gap}${clause}` };
}

/** After one empty line. */
export function withAppended(source: string, text: string): string {
  return `${source.trimEnd()}\n\n${text.trim()}\n`;
}

export function withRegression(source: string, regression: string): string {
  return withAppended(withImport(source, "regression", "go/testing"), regression);
}

/** The line on which `text` starts, from 1, unless a comment mark stands before it. */
export function lineOf(source: string, text: string): number | undefined {
  const [first] = text.trim().split("\n");
  return source.split("\n").findIndex((line) => line.trim() === first) + 1 || undefined;
}
