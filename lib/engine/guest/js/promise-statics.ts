import { pendingCell, whenSettled } from "../kernel/cell";
import { TASK_EXIT } from "../kernel/panic";
import { cellOf, GuestPromise, reject, settlers, toCell, wrap } from "../kernel/promise";
import { Outcome } from "../kernel/types";

type Settler = (value: unknown) => void;

function promiseOf(value: unknown): GuestPromise {
  return cellOf(value) ? (value as GuestPromise) : wrap(toCell(value));
}

interface Combination {
  /** What a fulfilled input adds to the results. Without it, the input settles the whole. */
  onValue?: (value: unknown) => unknown;
  onReason?: (reason: unknown) => unknown;
  /** Every input has added its result. */
  complete?: (results: unknown[], resolve: Settler, reject: Settler) => void;
}

function combine(inputs: Iterable<unknown>, how: Combination): GuestPromise {
  const cell = pendingCell();
  const [resolve, fail] = settlers(cell, false);
  const results: unknown[] = [];
  let remaining = 1;
  const arrive = (): void => {
    if (--remaining === 0) how.complete?.(results, resolve, fail);
  };
  try {
    for (const input of inputs) {
      const index = results.push(undefined) - 1;
      remaining++;
      const source = toCell(input);
      whenSettled(source, () => {
        const { value } = source;
        const fulfilled = source.outcome === Outcome.Fulfilled;
        const toResult = fulfilled ? how.onValue : how.onReason;
        if (!toResult || value === TASK_EXIT) return fulfilled ? resolve(value) : fail(value);
        results[index] = toResult(value);
        arrive();
      });
    }
    arrive();
  } catch (error) {
    fail(error);
  }
  return wrap(cell);
}

const same = (value: unknown): unknown => value;

export const promiseStatics = {
  resolve: promiseOf,

  reject(reason: unknown): GuestPromise {
    const cell = pendingCell();
    reject(cell, reason);
    return wrap(cell);
  },

  withResolvers(): { promise: GuestPromise; resolve: Settler; reject: Settler } {
    const cell = pendingCell();
    const [resolve, fail] = settlers(cell, true);
    return { promise: wrap(cell), resolve, reject: fail };
  },

  try(body: (...args: unknown[]) => unknown, ...args: unknown[]): GuestPromise {
    return new GuestPromise((resolve) => resolve(body(...args)));
  },

  all: (inputs: Iterable<unknown>): GuestPromise =>
    combine(inputs, { onValue: same, complete: (all, resolve) => resolve(all) }),

  race: (inputs: Iterable<unknown>): GuestPromise => combine(inputs, {}),

  allSettled: (inputs: Iterable<unknown>): GuestPromise =>
    combine(inputs, {
      onValue: (value) => ({ status: "fulfilled", value }),
      onReason: (reason) => ({ status: "rejected", reason }),
      complete: (all, resolve) => resolve(all),
    }),

  any: (inputs: Iterable<unknown>): GuestPromise =>
    combine(inputs, {
      onReason: same,
      complete: (all, _, fail) => fail(new AggregateError(all, "All promises were rejected")),
    }),
};
