import { isCodeFile, isGoldenFile, isTestFile } from "../file-names";
import { JobError, type Sources, type TestOptions } from "../job";
import { LIMITS } from "../limits";
import { READS_ALLOCATIONS } from "../protocol/standard-modules";
import type { Finding } from "../report";
import type { Views } from "../views";
import { hidesSharing } from "./hidden-sharing";
import { instrument } from "./instrument/program";
import { libraryModules } from "./library";
import { ModuleGraph } from "./module-graph";
import { type Compilation, CompileError, type Probes, type Program } from "./program";
import { createTranspiler, type Transform, type Transpile } from "./transpile";

/** `view` is the one that the program is going to be inspected in, if any. */
export type Compile = (job: Sources & TestOptions, view?: keyof Views) => Promise<Compilation>;

export function createCompiler(transform: Transform): Compile {
  const transpile = createTranspiler(transform);
  // The debugger asks for the same program at every step.
  let last: { key: string; compiled: Compilation } | undefined;
  return async (job, view) => {
    const tooLarge = checkSize(job);
    if (tooLarge) return { findings: [{ kind: "limit", message: tooLarge, locations: [] }] };
    const key = JSON.stringify([job, view]);
    try {
      if (last?.key !== key) last = { key, compiled: await compile(job, view, transpile) };
      return last.compiled;
    } catch (error) {
      const errors: unknown[] = error instanceof AggregateError ? error.errors : [error];
      return { findings: errors.map((each) => toFinding(each, job)) };
    }
  };
}

function checkSize({ files }: Sources): string | null {
  const texts = Object.values(files);
  if (texts.length > LIMITS.files) return `There are more than ${LIMITS.files} files.`;
  if (texts.reduce((sum, text) => sum + text.length, 0) <= LIMITS.sourceLength) return null;
  return `The code is longer than the limit of ${LIMITS.sourceLength} characters.`;
}

async function compile(
  sources: Sources & TestOptions,
  view: keyof Views | undefined,
  transpile: Transpile,
): Promise<Compilation> {
  const { files, entry } = sources;
  const roots = entry ? [entry] : (sources.tests ?? Object.keys(files).filter(isTestFile).sort());
  const missing = roots.find((path) => !Object.hasOwn(files, path));
  if (missing) throw new JobError(`There is no file named ${missing}.`);

  const graph = new ModuleGraph(sources);
  // A file that no test imports is not covered, and has to count.
  const covered = sources.cover ? (sources.covered ?? Object.keys(files).filter(isCodeFile)) : [];
  for (const path of [...roots, ...covered]) await graph.load(path, transpile);
  if (entry && !graph.exportsOf(entry).includes("main")) {
    const fix = "Add `export async function main() { … }`.";
    throw new CompileError(`${entry} does not export main. ${fix}`, entry, 1);
  }
  const testFiles = entry ? [] : roots.map((path) => ({ path, hidden: graph.isHidden(path) }));
  const goldens = Object.fromEntries(Object.entries(files).filter(([path]) => isGoldenFile(path)));
  const probes = probesFor(sources, view, graph);
  const visible = Object.entries(files).filter(
    ([path]) => graph.isVisible(path) && !isGoldenFile(path),
  );
  const program: Program = {
    ...instrument(graph, probes, new Set(covered)),
    entry,
    testFiles,
    goldens,
    probes,
    hidesSharing: hidesSharing(graph),
    visibleFiles: Object.fromEntries(visible),
  };
  return { program };
}

function probesFor(
  { cover, bench, fuzz }: TestOptions,
  view: keyof Views | undefined,
  graph: ModuleGraph,
): Probes {
  const selfProfiling = graph.modules.has(libraryModules.get("go/pprof") as string);
  const profile = selfProfiling || view === "profiles";
  const reader = new RegExp(`\\b(${READS_ALLOCATIONS.join("|")})\\b`);
  const readsCounts = [...graph.modules.values()].some(({ code }) => reader.test(code));
  return {
    coverage: !!cover || fuzz !== undefined,
    comparisons: fuzz !== undefined,
    allocations: profile || readsCounts || bench !== undefined,
    profile,
    debug: view === "debug" || view === "scheduler",
    selfProfiling,
  };
}

function toFinding(error: unknown, sources: Sources): Finding {
  if (error instanceof RangeError) {
    return { kind: "compile", message: "The code is nested too deeply to compile.", locations: [] };
  }
  if (!(error instanceof CompileError)) throw error;
  const { message, file, line, column } = error;
  if (!sources.hidden?.includes(file) && !sources.disguised?.files.includes(file)) {
    return { kind: "compile", message, locations: [{ file, line, ...(column && { column }) }] };
  }
  const withheld = "A hidden file does not compile. The exercise's author has to mend it.";
  return { kind: "compile", message: withheld, locations: [] };
}
