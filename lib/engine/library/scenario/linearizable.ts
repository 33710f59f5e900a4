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

export function linearizable<State, K>(t: TB, calls: unknown, model: Model<State, K>): boolean {
  const place = here();
  const intervals = intervalsOf<K>(calls);
  const failed = new Map<string, State[]>();

  const fits = (state: State, left: Interval<K>[]): boolean => {
    const firstEnd = Math.min(...left.map(({ to }) => to));
    if (firstEnd === Infinity) return true;
    const key = left.map(({ from }) => from).join();
    const tried = failed.get(key) ?? [];
    if (tried.some((other) => deepEqual(other, state))) return false;
    for (const next of left) {
      if (next.from > firstEnd) break;
      const after = stateAfter(model, state, next.call);
      const rest = left.filter((other) => other !== next);
      if (after && fits(after[0], rest)) return true;
    }
    failed.set(key, [...tried, state]);
    return false;
  };

  if (fits(model.start, intervals)) return true;
  errorAt(t, place, `These calls fit no order of one call at a time.\n${listed(intervals)}`);
  return false;
}

const messageOf = (error: unknown): unknown => (error instanceof Error ? error.message : error);

/** Gives nothing if the model would have answered the call in another way. */
function stateAfter<State, K>(model: Model<State, K>, state: State, call: Call<K>): [State] | null {
  let stepped: readonly [State, unknown];
  try {
    stepped = model.step(state, call.key);
  } catch (error) {
    return "error" in call && deepEqual(messageOf(error), messageOf(call.error)) ? [state] : null;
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
