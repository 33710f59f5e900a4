// Runs one kind of search alone, so that another cannot make up for what it misses.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { transform } from "esbuild";
import { packageRoot } from "../../runner/node/paths";
import { createCompiler } from "../compile/compiler";
import { explain } from "../explain/findings";
import type { RunOptions } from "../job";
import type { Plan } from "../protocol";
import { Sandbox } from "../sandbox/sandbox";
import { Prover } from "../search/proof/prover";
import { RandomSearch } from "../search/sampling/random-search";
import type { Search } from "../search/search";
import { Session } from "../session/session";
import { TestHarness } from "../testing/harness";
import { NarratingSession } from "../tools/narrating-session";
import { PRELUDE } from "./run";

/** The body of `main`, or a test file with one test, whose name is "it". */
export type Source = string | { testFile: string };

const compile = createCompiler(transform);
let shared: Promise<Sandbox> | undefined;

export function inTest(body: string): Source {
  return { testFile: `test("it", async (t) => {${body}\n});` };
}

/** Its runtime is the built one, unless another is given. */
export async function createSandbox(runtime?: string): Promise<Sandbox> {
  const dist = join(packageRoot(), "dist");
  const quickjs = await WebAssembly.compile(await readFile(join(dist, "quickjs.wasm")));
  runtime ??= await readFile(join(dist, "runtime.js"), "utf8");
  return Sandbox.create({ quickjs, runtime });
}

export interface Subject {
  session: Session;
  plan: Plan;
}

export async function prepare(
  source: Source,
  options: RunOptions = {},
  imports = "",
  sandbox?: Sandbox,
): Promise<Subject> {
  const isMain = typeof source === "string";
  const plan: Plan = isMain
    ? { run: "main", module: "main.ts" }
    : { run: "test", module: "main.test.ts", name: "it", filter: [], short: false };
  const text = isMain ? `export async function main() {${source}\n}` : source.testFile;
  const files = { [plan.module]: PRELUDE + imports + text };
  const compiled = await compile({ files, entry: isMain ? plan.module : undefined });
  if ("findings" in compiled) throw new Error(`${compiled.findings[0].message}\n${text}`);
  sandbox ??= await (shared ??= createSandbox());
  const tools = () => (isMain ? [] : [new TestHarness(false)]);
  return { session: new Session(sandbox, compiled.program, options, tools), plan };
}

export function loadMain(body: string, options: RunOptions = {}, imports = "") {
  return loadProgram(`${PRELUDE}${imports}export async function main() {${body}\n}`, options);
}

export async function loadProgram(source: string, options: RunOptions = {}) {
  const compiled = await compile({ files: { "main.ts": source }, entry: "main.ts" });
  if ("findings" in compiled) throw new Error(`${compiled.findings[0].message}\n${source}`);
  const session = new NarratingSession(
    await (shared ??= createSandbox()),
    compiled.program,
    options,
    () => [],
  );
  return { session, loaded: session.load(session.mainTarget("main.ts")) };
}

/** Unlike exploration, it goes on after a failure, and so gives the findings of every schedule. */
export function searchAlone(search: Search & { hasGivenUp?: boolean }, { session, plan }: Subject) {
  const loaded = session.load({ plan, id: 0 });
  const outputs = new Set<string>();
  const outcomes = new Set<string>();
  const findings = [];
  let schedules = 0;
  const isOver = () => search.exhausted || search.hasGivenUp;
  while (schedules < (session.options.schedules ?? 200) && !isOver()) {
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

export type Searched = ReturnType<typeof searchAlone>;

/** What a proof has wrongly ruled out. One that gave up or found a fault has claimed nothing. */
export function missedBy(proof: Searched, { outcomes }: Searched): string[] {
  if (!proof.exhausted || proof.findings.length > 0) return [];
  return outcomes.filter((outcome) => !proof.outcomes.includes(outcome));
}

export async function prove(source: Source, options: RunOptions = {}, imports = "") {
  const prover = new Prover();
  return { ...searchAlone(prover, await prepare(source, options, imports)), orders: prover.orders };
}

export async function sample(source: Source, options: RunOptions = {}, imports = "") {
  return searchAlone(new RandomSearch(1), await prepare(source, options, imports));
}
