/**
 * Chooses the values that a test asks for, for one schedule. Bugs gather at the edges, and where
 * several things are alike, such as delays that end together or calls that all fail. So, as in swarm
 * testing (Groce and others, 2012), each schedule leans its own way.
 */
import type { Choice } from "../../protocol/scenarios";
import type { Random } from "../../random";

const PAST_ROUND = [5, 9, 11, 17, 21, 33, 51, 65, 101, 129, 257, 501, 1001, 1025];
const SMALLEST = 4;

/** The chances that a rare thing comes at each place where it could. */
const RATES = [0.6, 0.4, 0.25, 0.15, 0.08, 0.03];

export function scenarioStrategy(random: Random): (choice: Choice) => number {
  const stickiness = random.oneOf([0, 0, 0.5, 0.9]);
  const rates = new Map<string, number>();
  /** By how many options it had: labels differ between things that are alike. */
  const latest = new Map<number, number>();

  return (choice) => {
    if (!("options" in choice)) return chooseCount(random, choice.least, choice.count);
    const { label, options, isRare } = choice;
    if (isRare) {
      if (!rates.has(label)) rates.set(label, random.oneOf(RATES));
      return Number(random.chance(rates.get(label)!));
    }
    const earlier = latest.get(options.length);
    const sticks = earlier !== undefined && random.chance(stickiness);
    const option = sticks ? earlier : random.below(options.length);
    latest.set(options.length, option);
    return option;
  };
}

function chooseCount(random: Random, least: number, count: number): number {
  const kind = random.next();
  if (kind < 0.15) return random.below(count);
  // Small cases are cheap, and have few enough orders for a bug to be hit.
  if (kind < 0.7) return random.oneOf([0, 1, 1, 2, 2, 2, 3, 3]) % Math.min(count, SMALLEST);
  const telling = PAST_ROUND.map((value) => value - least).filter((at) => at >= 0 && at < count);
  return random.oneOf([...telling, count - 1]);
}
