/**
 * Follows Wing and Gong, "Testing and Verifying Concurrent Objects" (1993): try each call that no
 * other has to come before, and go back if the model disagrees. As in Lowe's refinement (2017), a
 * state that has failed with the same calls left is not tried again.
 */
import { deepEqual, errorAt, here, show } from "go/internal";
import type { Call, Model } from "go/scenario";
import type { TB } from "go/testing";
import { type Interval, intervalsOf } from "./recorder";

const MAX_SHOWN = 12;
const MAX_DEPTH = 8;
const PLAIN: unknown[] = [Object, Array, Map, Set].map(({ prototype }) => prototype);

export function linearizable<State, K>(t: TB, calls: unknown, model: Model<State, K>): boolean {
  const place = here();
  if (typeof model?.step !== "function")
    throw new TypeError("linearizable takes a model last: { start, step }");
  const intervals = intervalsOf<K>(calls);
  const failed = new Set<string>();
  /** What the model threw where the call did not, which may be the model's own mistake. */
  const thrown: unknown[] = [];

  const fits = (state: State, left: Interval<K>[]): boolean => {
    const firstEnd = Math.min(...left.map(({ to }) => to));
    if (firstEnd === Infinity) return true;
    const print = fingerprint(state, MAX_DEPTH);
    const key = `${left.map(({ from }) => from).join()} ${print}`;
    if (failed.has(key)) return false;
    for (const next of left) {
      if (next.from > firstEnd) break;
      const after = stateAfter(model, state, next.call, thrown);
      const rest = left.filter((other) => other !== next);
      if (after && fits(after[0], rest)) return true;
    }
    if (print !== null) failed.add(key);
    return false;
  };

  if (fits(model.start, intervals)) return true;
  const aside =
    thrown.length > 0 ? `\nIn one order the model threw ${show(messageOf(thrown[0]))}.` : "";
  errorAt(
    t,
    place,
    `These calls fit no order of one call at a time.\n${listed(intervals)}${aside}`,
  );
  return false;
}

/** Equal only for states that no model can tell apart. Gives `null` if that cannot be known. */
function fingerprint(value: unknown, depth: number): string | null {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "symbol" || typeof value === "function") return null;
  if (typeof value !== "object" || value === null)
    return Object.is(value, -0) ? "-0" : `${typeof value} ${String(value)}`;
  const kind = PLAIN.indexOf(Object.getPrototypeOf(value));
  if (kind < 0 || depth === 0) return null;
  const parts =
    Symbol.iterator in value ? [...(value as Iterable<unknown>)] : Object.entries(value);
  const prints = parts.map((part) => fingerprint(part, depth - 1));
  return prints.includes(null) ? null : `${kind}(${prints.join()})`;
}

const messageOf = (error: unknown): unknown => (error instanceof Error ? error.message : error);

/** Gives nothing if the model would have answered the call in another way. */
function stateAfter<State, K>(
  model: Model<State, K>,
  state: State,
  call: Call<K>,
  thrown: unknown[],
): [State] | null {
  let stepped: readonly [State, unknown];
  try {
    stepped = model.step(state, call.key);
  } catch (error) {
    if ("error" in call && deepEqual(messageOf(error), messageOf(call.error))) return [state];
    thrown[0] ??= error;
    return null;
  }
  if (!Array.isArray(stepped)) throw new TypeError("the model's step must give [state, result]");
  const agrees = !("endedAt" in call) || ("result" in call && deepEqual(stepped[1], call.result));
  return agrees ? [stepped[0]] : null;
}

function listed<K>(intervals: Interval<K>[]): string {
  const lines = intervals.slice(0, MAX_SHOWN).map(({ call, from }, at) => {
    const beside = intervals.slice(0, at).flatMap(({ to }, other) => (to > from ? other + 1 : []));
    const ending =
      "error" in call
        ? `threw ${show(messageOf(call.error))}`
        : "result" in call
          ? `gave ${show(call.result)}`
          : "has not ended";
    const key = typeof call.key === "string" ? call.key : show(call.key);
    return `${at + 1}. ${key} ${ending}${beside.length > 0 ? `, overlapping ${beside.join(" and ")}` : ""}`;
  });
  const more = intervals.length - lines.length;
  return [...lines, ...(more > 0 ? [`and ${more} more`] : [])].join("\n");
}
