import { readCode } from "@/lib/engine/compile/slips/code";
import { type Importable, importLine } from "@/lib/engine/compile/slips/importable";
import { type Insertion, intoImport } from "./source-edits";

const IMPORT = /^import\b(?!\s*[(.])[^"';]*["'][^"'\n]*["'][ \t]*;?/gm;

/** What to insert to import a name: in braces that are there, or else as a line among the imports. */
export function importEdit(source: string, wanted: Importable): Insertion {
  const { name, module, kind } = wanted;
  const { masked } = readCode("", source);
  const imports = [...masked.matchAll(IMPORT)].map(({ index: start, 0: { length } }) => {
    const text = source.slice(start, start + length);
    return { start, text, from: /["']([^"']*)["'][\s;]*$/.exec(text)?.[1] ?? "" };
  });
  if (kind === "value" || kind === "type") {
    for (const { start, text, from } of imports) {
      const isSame = from.replace(/\.[jt]s$/, "") === module;
      const merged = isSame && intoImport(text, name, from, kind);
      if (merged) return { at: start + merged.at, text: merged.text };
    }
  }

  const line = importLine(wanted);
  const next = imports.find(({ from }) => sortKey(from) > sortKey(module));
  if (next) return { at: next.start, text: `${line}\n` };
  const last = imports.at(-1);
  if (!last) return { at: 0, text: `${line}\n${source.startsWith("\n") ? "" : "\n"}` };
  const end = last.start + last.text.length;
  const remark = /^[ \t]*\/\/.*/.exec(source.slice(end))?.[0] ?? "";
  return { at: end + remark.length, text: `\n${line}` };
}

/** The API's modules come before the project's files. */
function sortKey(module: string): string {
  return module.startsWith(".") ? `~${module}` : module;
}
