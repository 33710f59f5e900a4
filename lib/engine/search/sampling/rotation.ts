/** The strategies that sampling takes in turn. Each finds bugs that the others seldom do. */
import type { Random } from "../../random";
import { byStep, focused, pos } from "./dependence-strategies";
import { byLine, parking } from "./line-strategies";
import { basicPos, pct, type ProgramStats, randomWalk, type Strategy } from "./strategies";

type Maker = (random: Random, stats: ProgramStats) => Strategy;

const steps: Maker = (random, { foresight }) =>
  byStep(random, foresight, random.oneOf([0.7, 1, 1]));
const lines: Maker = (random) => byLine(random, random.oneOf([0, 0.5, 1]));
const conflicts: Maker = (random, { foresight }) => pos(random, foresight);
const walk: Maker = (random) => randomWalk(random, random.oneOf([0, 0, 0, 0.7]));
const priorities: Maker = (random, stats) => pct(random, random.oneOf([2, 2, 3]), stats);

function withFocus(make: Maker): Maker {
  return (random, stats) =>
    focused(random, stats, random.oneOf([0, 0.4, 0.4]), make(random, stats));
}

export const ROTATION: Maker[] = [
  lines,
  withFocus(steps),
  conflicts,
  withFocus(priorities),
  steps,
  withFocus(walk),
  parking,
  withFocus(basicPos),
  lines,
  withFocus(steps),
  priorities,
  withFocus(walk),
];
