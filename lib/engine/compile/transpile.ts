import type { Location, Message, TransformOptions, TransformResult } from "esbuild-wasm";
import { CompileError } from "./program";
import { RecentlyUsed } from "./recently-used";
import { withSlipsNamed } from "./slips/compile-errors";
import options from "./transform-options.json";

export type Transform = (source: string, options: TransformOptions) => Promise<TransformResult>;

export interface Transpiled {
  code: string;
  map: string;
}

// In a file that the build can read too, for the library. Optional chains and logical assignment
// are
// lowered, so that the instrumentation has fewer forms to get right. Unused imports stay, so that a
// wrong path is reported even before it is needed.
const OPTIONS = options as TransformOptions;

/** Enough for the tests and mutants of every exercise that a class is on. */
const CACHED_FILES = 256;
const MAX_ERRORS = 5;

export type Transpile = (path: string, source: string) => Promise<Transpiled>;

/** Strips types. It remembers recent files, since most of a job is the same as the last. */
export function createTranspiler(transform: Transform): Transpile {
  const cache = new RecentlyUsed<Transpiled>(CACHED_FILES);
  return async (path, source) =>
    cache.get(source) ?? cache.set(source, await transpile(transform, path, source));
}

async function transpile(transform: Transform, path: string, source: string): Promise<Transpiled> {
  try {
    return await transform(source, OPTIONS);
  } catch (failure) {
    const { errors } = failure as { errors?: Message[] };
    if (!errors?.length) throw failure;
    const mended = errors.reduceRight(continueInnermostLabel, source);
    if (mended !== source) return transpile(transform, path, mended);
    const found = errors.slice(0, MAX_ERRORS).map(({ text, location }) => {
      const column = location ? columnOf(location) + 1 : undefined;
      return new CompileError(text, path, location?.line ?? 1, column);
    });
    throw new AggregateError(withSlipsNamed(found, source, MAX_ERRORS));
  }
}

/** esbuild counts columns in bytes. */
function columnOf({ lineText, column }: Location): number {
  return new TextDecoder().decode(new TextEncoder().encode(lineText).subarray(0, column)).length;
}

/** Of a loop with several labels, esbuild lets `continue` name only the last. They all mean the same. */
function continueInnermostLabel(source: string, { text, location }: Message): string {
  const label = /^Cannot continue to label "([^"]+)"$/.exec(text)?.[1];
  if (!label || !location) return source;
  const lineStart = source
    .split("\n", location.line - 1)
    .reduce((sum, line) => sum + line.length + 1, 0);
  const at = lineStart + columnOf(location);
  const labelled = new RegExp(
    `(?<![\\w$])${label.replaceAll("$", "\\$")}\\s*:(?:\\s*([^\\s:;(){}]+)\\s*:)*\\s*(\\w*)`,
    "g",
  );
  const [, innermost, keyword] = [...source.slice(0, at).matchAll(labelled)].at(-1) ?? [];
  if (!innermost || !/^(for|while|do)$/.test(keyword) || !source.startsWith(label, at))
    return source;
  return source.slice(0, at) + innermost + source.slice(at + label.length);
}
