import { chooseValue, show, SyncPoint } from "go/internal";
import type { Delays } from "go/scenario";

const MAX_OPTIONS = 10_001;
const MAX_DELAY = 60_001;
/** None, the least, and one past each round number that a careless `sleep` might use. */
const TELLING_DELAYS = [0, 1, 10, 11, 101, 1001];

function requireLabel(caller: string, label: unknown): void {
  if (typeof label === "string") return;
  throw new TypeError(`${caller} takes a label first, such as ${caller}("the reply", …)`);
}

function chooseAmong(caller: string, label: string, names: string[]): number {
  if (names.length === 0 || names.length > MAX_OPTIONS)
    throw new RangeError(
      `${caller}("${label}") needs from 1 to ${MAX_OPTIONS} values to choose from`,
    );
  return chooseValue({ label, options: names.map((name) => label && `${label} ${name}`) });
}

export function oneOf<V>(label: string, values: readonly V[] | Record<string, V>): V {
  requireLabel("oneOf", label);
  if (typeof values !== "object" || values === null)
    throw new TypeError(`oneOf("${label}") takes a list or an object of values`);
  const names = Array.isArray(values)
    ? values.map((value) => (typeof value === "string" ? value : show(value)))
    : Object.keys(values);
  const option = chooseAmong("oneOf", label, names);
  return Array.isArray(values) ? values[option] : Object.values(values)[option];
}

export function count(label: string, range: { min?: number; max: number }): number {
  requireLabel("count", label);
  const { min = 0, max } = range ?? {};
  if (!Number.isInteger(min) || !Number.isInteger(max) || max < min || max - min >= MAX_OPTIONS) {
    throw new RangeError(
      `count("${label}") takes { min, max }: whole numbers in order, less than ${MAX_OPTIONS} apart`,
    );
  }
  return min + chooseValue({ label, least: min, count: max - min + 1 });
}

function delaysOf({ min = 0, around = [], max }: Delays): number[] {
  const near = around.flatMap((time) => [time - 1, time, time + 1]);
  const most = max ?? Math.max(MAX_DELAY, min, ...near);
  const within = [min, ...TELLING_DELAYS, ...near, most].filter((ms) => ms >= min && ms <= most);
  return [...new Set(within)].sort((a, b) => a - b);
}

export function delay(label: string, delays: Delays | readonly number[] = {}): number {
  requireLabel("delay", label);
  if (typeof delays !== "object" || delays === null)
    throw new TypeError(`delay("${label}") takes a list of milliseconds, or { min, max, around }`);
  const values: number[] = Array.isArray(delays) ? delays : delaysOf(delays as Delays);
  if (!values.every((ms) => Number.isFinite(ms) && ms >= 0))
    throw new RangeError(`delay("${label}") takes milliseconds, of 0 or more`);
  const names = values.map((ms) => `${ms} ms`);
  return values[chooseAmong("delay", label, names)];
}

export function maybe(label: string): boolean {
  requireLabel("maybe", label);
  return chooseValue({ label, options: ["", label] }) === 1;
}

export function somewhere(label: string): (where: string) => boolean {
  requireLabel("somewhere", label);
  const point = new SyncPoint();
  let hasCome = false;
  return (where) => {
    point.change();
    if (hasCome) return false;
    const options = ["", `${label} ${where ?? ""}`.trim()];
    return (hasCome = chooseValue({ label, options, isRare: true }) === 1);
  };
}
