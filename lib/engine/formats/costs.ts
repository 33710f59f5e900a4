import type { Frame } from "../report";
import type { Profile } from "../views/profiles";

/** A function or a line, and what it cost. For a function, the line is its costliest. */
export interface Cost extends Frame {
  /** Spent in it. */
  flat: number;
  /** Spent in it and in all that it called. A sample counts once, however deep it recurses. */
  cumulative: number;
}

export function totalOf(profile: Profile, type: number): number {
  return profile.samples.reduce((sum, { values }) => sum + values[type], 0);
}

/** The rows of `pprof -top`, in its order. As there, functions of one name are one row. */
export function topFunctions(profile: Profile, type: number): Cost[] {
  const costliest = new Map<string, Cost>();
  for (const line of sumBy(profile, type, ({ name, file, line }) => `${line}:${file}\0${name}`)) {
    const best = costliest.get(line.name);
    if (!best || (line.flat - best.flat || line.cumulative - best.cumulative) > 0) {
      costliest.set(line.name, line);
    }
  }
  return sumBy(profile, type, ({ name }) => name).map((cost) => {
    const { file, line } = costliest.get(cost.name) ?? cost;
    return { ...cost, file, line };
  });
}

export function costByLine(profile: Profile, type: number): Cost[] {
  return sumBy(profile, type, lineKey);
}

function lineKey({ file, line, name }: Frame): string {
  return file ? `${file}:${line}` : name;
}

function sumBy(profile: Profile, type: number, keyOf: (frame: Frame) => string): Cost[] {
  const sums = new Map<string, { cost: Cost; lastSample: number }>();
  const sumOfFrame = profile.frames.map((frame) => {
    const key = keyOf(frame);
    if (!sums.has(key))
      sums.set(key, { cost: { ...frame, flat: 0, cumulative: 0 }, lastSample: -1 });
    return sums.get(key)!;
  });
  profile.samples.forEach(({ stack, values }, sample) => {
    if (stack.length > 0) sumOfFrame[stack[0]].cost.flat += values[type];
    for (const frame of stack) {
      const sum = sumOfFrame[frame];
      if (sum.lastSample !== sample) sum.cost.cumulative += values[type];
      sum.lastSample = sample;
    }
  });
  return [...sums.values()]
    .map(({ cost }) => cost)
    .filter(({ flat, cumulative }) => flat !== 0 || cumulative !== 0)
    .sort(
      (a, b) => Math.abs(b.flat) - Math.abs(a.flat) || (a.name < b.name ? -1 : +(a.name > b.name)),
    );
}
