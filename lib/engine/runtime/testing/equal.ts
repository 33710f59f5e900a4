import { Entry, Reg } from "../../protocol";
import { Told } from "../../protocol/narration";
import { readAll } from "../hooks/collections";
import { enumerableKeys, formatValue, isList } from "../js/format-value";
import { R } from "../kernel/bridge";
import { tellChecked, tellDifference } from "../tools/narration";

const MAX_DIFFERENCES = 8;
const MAX_SHOWN = 600;
const MAX_PATH = 100;
const PRINT_DEPTH = 6;

interface Comparison {
  differences: string[];
  /** Pairs that are being compared further up, and so count as equal. */
  open: Map<object, Set<object>>;
}

export function show(value: unknown): string {
  tellChecked(Told.Inspected, value);
  const text = formatValue(value, PRINT_DEPTH);
  return text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text;
}

/** Where two values differ, one line a place. Empty if they are deeply equal. */
export function differences(got: unknown, want: unknown): string[] {
  tellChecked(Told.Compared, got);
  return findDifferences(got, want);
}

function findDifferences(got: unknown, want: unknown): string[] {
  const comparison: Comparison = { differences: [], open: new Map() };
  compare(got, want, "", comparison);
  return comparison.differences;
}

export function deepEqual(got: unknown, want: unknown): boolean {
  tellChecked(Told.Inspected, got);
  return findDifferences(got, want).length === 0;
}

/** A mismatch in Go's manner: `got X, want Y`, and under it each place that differs. */
export function describeMismatch(got: unknown, want: unknown, found: string[]): string {
  const [gotText, wantText] = [show(got), show(want)];
  const fits = gotText.length + wantText.length < 72 && !(gotText + wantText).includes("\n");
  const head = fits
    ? `got ${gotText}, want ${wantText}`
    : `the values differ\ngot:  ${gotText}\nwant: ${wantText}`;
  const places = found.filter((line) => !line.startsWith(":"));
  return fits && gotText !== wantText ? head : [head, ...places].join("\n");
}

function compare(got: unknown, want: unknown, path: string, comparison: Comparison): void {
  const { differences: found, open } = comparison;
  R[Reg.Steps] += 2;
  if (got === want || Object.is(got, want) || found.length >= MAX_DIFFERENCES) return;
  const differ = (): void => void found.push(`${path}: got ${show(got)}, want ${show(want)}`);
  if (typeof got !== "object" || typeof want !== "object" || !got || !want) return differ();
  if (Object.getPrototypeOf(got) !== Object.getPrototypeOf(want)) return differ();
  if (open.get(got)?.has(want)) return;
  // Each call holds its own path, which in a long list would add up to more than the list.
  if (path.length > 2 * MAX_PATH) path = `…${path.slice(-MAX_PATH)}`;
  open.set(got, (open.get(got) ?? new Set<object>()).add(want));

  const site = R[R[Reg.Top]] >> Entry.Shift;
  readAll(got, site);
  readAll(want, site);
  if (!sameKind(got, want)) differ();
  else if (isList(want)) compareLists(got as unknown[], want, path, comparison);
  else if (want instanceof Set) compareSets(got as Set<unknown>, want, path, comparison);
  else if (want instanceof Map) {
    const label = (key: unknown): string => `${path}.get(${show(key)})`;
    compareEntries(got as Map<unknown, unknown>, want, label, comparison, [got, want]);
  } else
    compareEntries(fields(got), fields(want), (key) => `${path}.${String(key)}`, comparison, [
      got,
      want,
    ]);
  open.get(got)?.delete(want);
}

/** Compares what built-in objects hold besides their properties. */
function sameKind(got: object, want: object): boolean {
  if (Array.isArray(got) !== Array.isArray(want)) return false;
  if (want instanceof Date) return Object.is(Date.prototype.getTime.call(got), want.getTime());
  if (want instanceof RegExp) return RegExp.prototype.toString.call(got) === String(want);
  if (want instanceof Error) return (got as Error).message === want.message;
  if (want instanceof ArrayBuffer) {
    return deepEqual(new Uint8Array(got as ArrayBuffer), new Uint8Array(want));
  }
  // These show nothing of what they hold, so only the same one is equal.
  return !(want instanceof Promise || want instanceof WeakMap || Symbol.asyncIterator in want);
}

function fields(value: object): Map<unknown, unknown> {
  return new Map(enumerableKeys(value).map((key) => [key, Reflect.get(value, key)]));
}

function compareLists(got: unknown[], want: unknown[], path: string, comparison: Comparison): void {
  const found = comparison.differences;
  if (got.length !== want.length) {
    tellDifference(got, want);
    found.push(`${path}.length: got ${got.length}, want ${want.length}`);
  }
  for (let index = 0; index < Math.min(got.length, want.length); index++) {
    R[Reg.Steps]++;
    if (got[index] === want[index]) continue;
    const before = found.length;
    compare(got[index], want[index], `${path}[${index}]`, comparison);
    if (found.length > before) tellDifference(got, want, index);
  }
}

/** The member of `candidates` that is `wanted`, or else deeply equal to it. */
function findMatch(candidates: Set<unknown>, wanted: unknown): [match: unknown] | null {
  if (candidates.has(wanted)) return [wanted];
  if (typeof wanted !== "object") return null;
  for (const candidate of candidates) if (deepEqual(candidate, wanted)) return [candidate];
  return null;
}

function note(comparison: Comparison, line: string): void {
  if (comparison.differences.length < MAX_DIFFERENCES) comparison.differences.push(line);
}

// The prototypes' own methods are used, since a submission could put others on the instance.
function compareSets(got: Set<unknown>, want: Set<unknown>, path: string, to: Comparison): void {
  const before = to.differences.length;
  const extra = new Set(Set.prototype.values.call(got));
  for (const member of want) {
    const match = findMatch(extra, member);
    if (match) extra.delete(match[0]);
    else note(to, `${path || "set"}: lacks ${show(member)}`);
  }
  for (const member of extra) note(to, `${path || "set"}: has an extra ${show(member)}`);
  if (to.differences.length > before) tellDifference(got, want);
}

function compareEntries(
  got: Map<unknown, unknown>,
  want: Map<unknown, unknown>,
  label: (key: unknown) => string,
  comparison: Comparison,
  owners: [got: object, want: object],
): void {
  const found = comparison.differences;
  const entries = new Map<unknown, unknown>(Map.prototype.entries.call(got));
  const extra = new Set(entries.keys());
  for (const [key, value] of want) {
    const before = found.length;
    const match = findMatch(extra, key);
    if (match) {
      extra.delete(match[0]);
      compare(entries.get(match[0]), value, label(key), comparison);
    } else note(comparison, `${label(key)}: missing, want ${show(value)}`);
    if (found.length > before) tellDifference(...owners, match ? match[0] : key);
  }
  for (const key of extra) {
    tellDifference(...owners, key);
    note(comparison, `${label(key)}: got ${show(entries.get(key))}, want none`);
  }
}
