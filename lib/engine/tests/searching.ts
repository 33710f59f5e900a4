// Runs one kind of search alone, so that another cannot make up for what it misses.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { transform } from "esbuild";
import { packageRoot } from "../../runner/node/paths";
import { createCompiler } from "../compile/compiler";
import { explain } from "../explain/findings";
import type { RunOptions } from "../job";
import { Sandbox } from "../sandbox/sandbox";
import { Prover } from "../search/proof/prover";
import { RandomSearch } from "../search/sampling/random-search";
import type { LoadedTarget } from "../search/exploration";
import { NarratingSession } from "../tools/narrating-session";
import { PRELUDE } from "./run";

interface Loaded {
  session: NarratingSession;
  loaded: LoadedTarget;
}

const compile = createCompiler(transform);
let sandbox: Promise<Sandbox> | undefined;

async function createSandbox(): Promise<Sandbox> {
  const dist = join(packageRoot(), "dist");
  const quickjs = await WebAssembly.compile(await readFile(join(dist, "quickjs.wasm")));
  return Sandbox.create({ quickjs, runtime: await readFile(join(dist, "runtime.js"), "utf8") });
}

export function loadMain(body: string, options: RunOptions = {}, imports = ""): Promise<Loaded> {
  return loadProgram(`${PRELUDE}${imports}export async function main() {${body}\n}`, options);
}

export async function loadProgram(source: string, options: RunOptions = {}): Promise<Loaded> {
  const compiled = await compile({ files: { "main.ts": source }, entry: "main.ts" });
  if ("findings" in compiled) throw new Error(`${compiled.findings[0].message}\n${source}`);
  const session = new NarratingSession(
    await (sandbox ??= createSandbox()),
    compiled.program,
    options,
    () => [],
  );
  return { session, loaded: session.load(session.mainTarget("main.ts")) };
}

/** Unlike exploration, it goes on after a failure, and so gives the findings of every schedule. */
async function searchAlone(
  search: Prover | RandomSearch,
  body: string,
  options: RunOptions,
  imports: string,
) {
  const { session, loaded } = await loadMain(body, options, imports);
  const outputs = new Set<string>();
  const outcomes = new Set<string>();
  const findings = [];
  let schedules = 0;
  const isOver = () => search.exhausted || (search instanceof Prover && search.hasGivenUp);
  while (schedules < (options.schedules ?? 200) && !isOver()) {
    const run = loaded.run({ mode: session.mode, ...search.next() });
    search.learn(run);
    schedules++;
    const found = explain(run, {});
    findings.push(...found);
    if (found.length === 0) outputs.add(run.output);
    outcomes.add(`${run.output}${found.map(({ kind }) => kind).sort()}\n`);
  }
  return {
    outputs: [...outputs].sort(),
    outcomes: [...outcomes],
    findings,
    schedules,
    exhausted: search.exhausted,
  };
}

export async function prove(body: string, options: RunOptions = {}, imports = "") {
  const prover = new Prover();
  return { ...(await searchAlone(prover, body, options, imports)), orders: prover.orders };
}

export function sample(body: string, options: RunOptions = {}, imports = "") {
  return searchAlone(new RandomSearch(1), body, options, imports);
}
