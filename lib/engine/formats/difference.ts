import type { Profile } from "../views/profiles";
import { type Cost, topFunctions } from "./costs";

export interface Change extends Cost {
  earlierFlat: number;
  earlierCumulative: number;
}

/** The index in `other` of what `profile` has at `type`, if it measures that too. */
export function matchingType(profile: Profile, type: number, other: Profile): number | undefined {
  const wanted = profile.sampleTypes[type];
  const index = other.sampleTypes.findIndex(
    (each) => each.type === wanted.type && each.unit === wanted.unit,
  );
  return index < 0 ? undefined : index;
}

/**
 * Every function of either profile, the greatest change in flat cost first. They are matched by
 * name, because an edit moves lines.
 */
export function difference(profile: Profile, earlier: Profile, type: number): Change[] {
  const changes = new Map<string, Change>();
  for (const cost of topFunctions(profile, type)) {
    changes.set(cost.name, { ...cost, earlierFlat: 0, earlierCumulative: 0 });
  }
  const earlierType = matchingType(profile, type, earlier);
  const before = earlierType === undefined ? [] : topFunctions(earlier, earlierType);
  for (const { name, flat, cumulative } of before) {
    // What is gone has no line in today's source.
    const now = changes.get(name) ?? { name, file: "", line: 0, flat: 0, cumulative: 0 };
    changes.set(name, { ...now, earlierFlat: flat, earlierCumulative: cumulative });
  }
  const size = ({ flat, earlierFlat }: Change): number => Math.abs(flat - earlierFlat);
  return [...changes.values()].sort((a, b) => size(b) - size(a));
}
