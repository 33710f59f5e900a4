// A proof is only as good as its rules of dependence. Each is taken out in turn, and the comparison
// with brute force then has to fail.
import { expect, test } from "vitest";
import { Prover } from "../../search/proof/prover";
import { EverySchedule } from "../brute-force/every-schedule";
import { createSandbox, missedBy, prepare, searchAlone } from "../searching";
import { bundleProver, findPairs } from "./pair-rules";
import { bundleRuntime } from "./runtime-rules";
import { WITHOUT_WITNESS } from "./without-witness";
import { IMPORTS, WITNESSES } from "./witnesses";

const MAX_SCHEDULES = 3000;

const { runtime, rules: inRuntime } = await bundleRuntime();
const sandbox = await createSandbox(runtime);
const pairs = findPairs();
const proverThatSwaps = await bundleProver();

function proveWithout(rule, { session, plan }) {
  if (pairs.has(rule)) return searchAlone(proverThatSwaps(pairs.get(rule)), { session, plan });
  return searchAlone(new Prover(), { session, plan: { ...plan, without: rule } });
}

test("every rule has a witness, or a reason why it can have none", () => {
  const listed = [...WITNESSES.map(({ rules }) => rules), ...Object.values(WITHOUT_WITNESS)];
  expect(listed.flat().sort()).toEqual([...inRuntime, ...pairs.keys()].sort());
});

test.for(WITNESSES.map((witness) => [witness.rules.join(", "), witness]))(
  "a proof needs %s",
  async ([, { rules, source, options }]) => {
    const subject = await prepare(
      source,
      { schedules: MAX_SCHEDULES, ...options },
      IMPORTS,
      sandbox,
    );
    const all = searchAlone(new EverySchedule(), subject);
    expect(all.exhausted, "the witness is small enough for brute force").toBe(true);
    expect(missedBy(searchAlone(new Prover(), subject), all), "missed with every rule").toEqual([]);
    const needed = rules.filter((rule) => missedBy(proveWithout(rule, subject), all).length > 0);
    expect(needed, `the rules that it takes to find ${JSON.stringify(all.outcomes)}`).toEqual(
      rules,
    );
  },
);
