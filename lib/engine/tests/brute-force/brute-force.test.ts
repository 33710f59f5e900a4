import * as fc from "fast-check";
import { expect, test } from "vitest";
import type { RunOptions } from "../../job";
import { LIMITS } from "../../limits";
import { Random } from "../../random";
import type { Report } from "../../report";
import { fuzzRuns } from "../fuzzing";
import { runMain } from "../run";
import { prove } from "../searching";
import { generate, type Theme } from "./generator";
import { ENDLESS_SPIN, outcomesOf, type Outcomes } from "./model";
import { print, printIn, type Functions } from "./printer";
import type { Program, Statement } from "./program";
import { ASYNC, ASYNC_THROUGH_PLAIN, PLAIN } from "./wrappers";

const PRIMITIVES: Theme[][] = [
  ["atomics"],
  ["atomics"],
  ["atomics"],
  ["spins"],
  ["mutexes"],
  ["rwMutexes"],
  ["channels"],
  ["channels"],
  ["atomics", "channels"],
  ["atomics", "spins", "mutexes", "rwMutexes", "channels"],
];

const VARIABLES: Theme[][] = [
  ["variables"],
  ["variables"],
  ["variables"],
  ["variables", "atomics"],
  ["variables", "mutexes", "spins"],
];

/** Pieces for each task. Most are tiny, since only an exhausted search must find every outcome. */
const SIZES = [
  [1, 1],
  [1, 2],
  [2, 1],
  [2, 2],
  [2, 2],
  [2, 2],
  [3, 2],
  [1, 1, 1],
  [2, 2, 1],
];

/** A search that is unlikely to be exhausted only shows impossible outcomes, so it gets few. */
function schedulesFor({ tasks }: Program): number {
  const isTiny = tasks.length === 2 && tasks.flat().length <= 6;
  return isTiny && !JSON.stringify(tasks).includes("spin") ? 500 : 80;
}

/** Draws programs until one is worth running. */
function choose(random: Random, from: Theme[][]): { program: Program; model: Outcomes } {
  const themes = random.oneOf(from);
  // A fault ends the engine's search, and so hides the outputs that it would have missed.
  const mayFail = random.chance(0.2);
  for (;;) {
    const program = generate(random, { themes, pieces: random.oneOf(SIZES) });
    const model = outcomesOf(program);
    const { outputs, faults } = model;
    if (faults.includes(ENDLESS_SPIN) || outputs.length > LIMITS.distinctOutputs) continue;
    if (faults.length > 0 ? mayFail : outputs.length > 1) return { program, model };
  }
}

function outcomesIn(
  { outputs = [], findings }: Pick<Report, "outputs" | "findings">,
  model: Outcomes,
): Outcomes {
  return {
    // A schedule that fails prints nothing.
    outputs: outputs.flatMap((output) => (findings.length > 0 && !output ? [] : output.trim())),
    faults: findings.map(({ kind, message }) => {
      const known = model.faults.find((fault) => message.includes(fault));
      return known && (kind === "deadlock" || kind === "panic") ? known : `${kind}: ${message}`;
    }),
  };
}

/** Throws if the engine has an outcome that the model lacks, or lacks one that is `required`. */
function check(
  source: string,
  model: Outcomes,
  engine: Outcomes,
  required: Outcomes | null,
  options: RunOptions,
): void {
  const all = (outcomes: Outcomes | null) => [
    ...(outcomes?.outputs ?? []),
    ...(outcomes?.faults ?? []),
  ];
  const impossible = all(engine).filter((outcome) => !all(model).includes(outcome));
  const missed = all(required).filter((outcome) => !all(engine).includes(outcome));
  if (impossible.length === 0 && missed.length === 0) return;
  const lines = Object.entries({ options, impossible, missed, engine, model }).map(
    ([name, value]) => `${name}: ${JSON.stringify(value)}`,
  );
  throw new Error(["The engine and the model disagree on:", source, "", ...lines].join("\n"));
}

/** Gives whether the engine claimed to have found every outcome. */
async function compare(source: string, model: Outcomes, options: RunOptions): Promise<boolean> {
  const report = await runMain(source, options);
  check(source, model, outcomesIn(report, model), report.exhausted ? model : null, options);
  return report.exhausted;
}

test.for<[string, Functions, boolean, number]>([
  ["primitives", "async only", true, 40],
  ["plain variables", "async only", false, 15],
  ["primitives", "every kind", true, 120],
  ["plain variables", "every kind", false, 40],
])(
  "exploration agrees with brute force on %s (functions: %s)",
  async ([, functions, race, runs]) => {
    let [tried, complete] = [0, 0];
    const property = fc.property(fc.noBias(fc.nat()), async (seed) => {
      const random = new Random(seed);
      const { program, model } = choose(random, race ? PRIMITIVES : VARIABLES);
      const source = print(program, random, functions);
      if (await compare(source, model, { race, schedules: schedulesFor(program) })) complete++;
      tried++;
    });
    await fc.assert(property, {
      ...fuzzRuns(runs),
      endOnFailure: true,
    });
    if (process.env.FUZZ_SECONDS) console.log(`${tried} programs, ${complete} proved`);
    expect(complete / tried, "the share that was exhausted").toBeGreaterThan(0.25);
  },
);

// Sampling could make up for an order that the proof leaves out, so here it runs alone.
test.for<[string, boolean, number]>([
  ["primitives", true, 200],
  ["plain variables", false, 40],
])("a proof alone finds every outcome of programs over %s", async ([, race, runs]) => {
  let [tried, complete] = [0, 0];
  const property = fc.property(fc.noBias(fc.nat()), async (seed) => {
    const random = new Random(seed);
    const { program, model } = choose(random, race ? PRIMITIVES : VARIABLES);
    const source = print(program, random, random.oneOf<Functions>(["async only", "every kind"]));
    const proof = await prove(source, { race, schedules: 300 });
    // A search ends at its first fault, so a proof has to find only one of several.
    const expected = proof.findings.length > 0 ? { outputs: [], faults: [] } : model;
    check(source, model, outcomesIn(proof, model), proof.exhausted ? expected : null, { race });
    if (proof.exhausted) complete++;
    tried++;
  });
  await fc.assert(property, { ...fuzzRuns(runs), endOnFailure: true });
  if (process.env.FUZZ_SECONDS) console.log(`${tried} programs, ${complete} proved`);
  expect(complete / tried, "the share that was proved").toBeGreaterThan(0.5);
});

const add = (into: number): Statement => ({ kind: "add", atomic: 0, value: 1, into });
const read = (into: number): Statement => ({ kind: "read", variable: 0, into });
const write = (value: number): Statement => ({ kind: "write", variable: 0, value });
const NOTHING = { registers: 0, atomics: 0, variables: 0, channels: [] };

// Chance seldom stops two tasks in the same kind of function, so each kind gets a turn here.
test.for<[string, boolean, Program]>([
  [
    "an atomic",
    true,
    {
      ...NOTHING,
      registers: 4,
      atomics: 1,
      tasks: [
        [add(0), add(1)],
        [add(2), add(3)],
      ],
    },
  ],
  [
    "a plain variable",
    false,
    {
      ...NOTHING,
      registers: 2,
      variables: 1,
      tasks: [
        [write(1), write(2)],
        [read(0), read(1)],
      ],
    },
  ],
])("two tasks share %s in each kind of function", async ([, race, program]) => {
  const wrappers = [...PLAIN, ...ASYNC, ...ASYNC_THROUGH_PLAIN];
  const model = outcomesOf(program);
  let complete = 0;
  for (const wrapper of wrappers) {
    const source = printIn(program, new Random(1), wrapper);
    if (await compare(source, model, { race, schedules: 300 })) complete++;
  }
  expect(complete / wrappers.length, "the share that was exhausted").toBeGreaterThan(0.5);
});
