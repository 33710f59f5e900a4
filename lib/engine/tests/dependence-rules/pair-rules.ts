// Finds the pairs of touches that depend on each other, and makes provers that take one to commute.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import { Touch } from "../../protocol";
import { bitOf, conflictsOf } from "../../search/proof/footprint";
import type { Prover } from "../../search/proof/prover";
import { RUNTIME } from "./runtime-rules";

export type Pair = [Touch, Touch];

// @ts-expect-error Vitest keeps the object of a const enum.
const KINDS = Touch as Record<string, Touch>;

/** These end a proof, and are in no footprint. */
const UNOFFERED = ["Advance", "Inspect"];

/** By name. Kinds can meet if one file has both, and any kind can meet a read or a write. */
export function findPairs(): Map<string, Pair> {
  const pairs = new Map<string, Pair>();
  for (const path of readdirSync(RUNTIME, { recursive: true, encoding: "utf8" })) {
    if (!path.endsWith(".ts")) continue;
    const named = readFileSync(join(RUNTIME, path), "utf8").match(/(?<=\bTouch\.)\w+/g) ?? [];
    const names = ["Read", "Write", ...named].filter((name) => !UNOFFERED.includes(name));
    for (const first of names) {
      for (const second of names) {
        const [one, other] = [KINDS[first], KINDS[second]];
        if (one <= other && conflictsOf(bitOf(one)) & bitOf(other))
          pairs.set(`${first} with ${second}`, [one, other]);
      }
    }
  }
  return pairs;
}

export async function bundleProver(): Promise<(commuting: Pair) => Prover> {
  const onePairMore: Plugin = {
    name: "one pair more",
    setup: ({ onLoad }) =>
      onLoad({ filter: /proof.footprint\.ts$/ }, ({ path }) => ({
        contents: readFileSync(path, "utf8").replace(/const COMMUTING\b.*= \[/, "$& commuting,"),
        loader: "ts",
      })),
  };
  const { outputFiles } = await build({
    entryPoints: [join(RUNTIME, "..", "search", "proof", "prover.ts")],
    bundle: true,
    write: false,
    globalName: "bundle",
    plugins: [onePairMore],
  });
  const body = `${outputFiles[0].text} return new bundle.Prover();`;
  return new Function("commuting", body) as (commuting: Pair) => Prover;
}
