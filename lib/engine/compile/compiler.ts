import { isTestFile } from "../file-names";
import { JobError, type Sources } from "../job";
import { LIMITS } from "../limits";
import type { Finding } from "../report";
import { instrument } from "./instrument/program";
import { ModuleGraph } from "./module-graph";
import { type Compilation, CompileError } from "./program";
import { createTranspiler, type Transform, type Transpile } from "./transpile";

export type Compile = (sources: Sources) => Promise<Compilation>;

export function createCompiler(transform: Transform): Compile {
  const transpile = createTranspiler(transform);
  return async (sources) => {
    const tooLarge = checkSize(sources);
    if (tooLarge) return { findings: [{ kind: "limit", message: tooLarge, locations: [] }] };
    try {
      return await compile(sources, transpile);
    } catch (error) {
      const errors: unknown[] = error instanceof AggregateError ? error.errors : [error];
      return { findings: errors.map((each) => toFinding(each, sources)) };
    }
  };
}

function checkSize({ files }: Sources): string | null {
  const texts = Object.values(files);
  if (texts.length > LIMITS.files) return `There are more than ${LIMITS.files} files.`;
  if (texts.reduce((sum, text) => sum + text.length, 0) <= LIMITS.sourceLength) return null;
  return `The code is longer than the limit of ${LIMITS.sourceLength} characters.`;
}

async function compile(sources: Sources, transpile: Transpile): Promise<Compilation> {
  const { files, entry } = sources;
  const roots = entry ? [entry] : (sources.tests ?? Object.keys(files).filter(isTestFile).sort());
  const missing = roots.find((path) => !Object.hasOwn(files, path));
  if (missing) throw new JobError(`There is no file named ${missing}.`);

  const graph = new ModuleGraph(sources);
  for (const path of roots) await graph.load(path, transpile);
  if (entry && !graph.exportsOf(entry).includes("main")) {
    const fix = "Add `export async function main() { … }`.";
    throw new CompileError(`${entry} does not export main. ${fix}`, entry, 1);
  }
  const testFiles = entry ? [] : roots.map((path) => ({ path, hidden: graph.isHidden(path) }));
  return { program: { ...instrument(graph), entry, testFiles } };
}

function toFinding(error: unknown, sources: Sources): Finding {
  if (error instanceof RangeError) {
    return { kind: "compile", message: "The code is nested too deeply to compile.", locations: [] };
  }
  if (!(error instanceof CompileError)) throw error;
  const { message, file, line, column } = error;
  if (!sources.hidden?.includes(file)) {
    return { kind: "compile", message, locations: [{ file, line, ...(column && { column }) }] };
  }
  const withheld = "A hidden test does not compile. The exercise's author has to mend it.";
  return { kind: "compile", message: withheld, locations: [] };
}
