import type { Message, TransformOptions, TransformResult } from "esbuild-wasm";
import { CompileError } from "./program";

export type Transform = (source: string, options: TransformOptions) => Promise<TransformResult>;

export interface Transpiled {
  code: string;
  map: string;
}

const OPTIONS: TransformOptions = {
  loader: "ts",
  target: "es2022",
  charset: "utf8",
  legalComments: "none",
  sourcemap: "external",
  sourcesContent: false,
  logLevel: "silent",
  // Lowered here so that the instrumentation has fewer forms to get right.
  supported: { "optional-chain": false, "logical-assignment": false },
  // Unused imports stay, so that a wrong path is reported even before it is needed.
  tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true, useDefineForClassFields: true } },
};

const CACHED_FILES = 64;
const MAX_ERRORS = 5;

export type Transpile = (path: string, source: string) => Promise<Transpiled>;

/** Strips types. It remembers recent files, since most of a job is the same as the last. */
export function createTranspiler(transform: Transform): Transpile {
  const cache = new Map<string, Transpiled>();
  return async (path, source) => {
    const transpiled =
      cache.get(source) ??
      (await transform(source, OPTIONS).catch((failure: unknown) => rethrow(path, failure)));
    cache.delete(source);
    cache.set(source, transpiled);
    if (cache.size > CACHED_FILES) cache.delete(cache.keys().next().value as string);
    return transpiled;
  };
}

function rethrow(path: string, failure: unknown): never {
  const { errors } = failure as { errors?: Message[] };
  if (!errors?.length) throw failure;
  throw new AggregateError(
    errors.slice(0, MAX_ERRORS).map(({ text, location }) => {
      if (!location) return new CompileError(text, path, 1);
      // esbuild counts columns in bytes.
      const before = new TextEncoder().encode(location.lineText).subarray(0, location.column);
      const column = new TextDecoder().decode(before).length + 1;
      return new CompileError(text, path, location.line, column);
    }),
  );
}
