import type { Expectation } from "go/mock";
import { brief } from "../assert/mismatch";
import type { Action, ExpectedCall } from "./expected-call";

const states = new WeakMap<object, ExpectedCall>();

function stateOf(expectation: object): ExpectedCall {
  const call = states.get(expectation);
  if (!call) throw new TypeError(`got ${brief(expectation)}, want an expectation`);
  return call;
}

function order(earlier: ExpectedCall, later: ExpectedCall): void {
  if (earlier === later || earlier.predecessors().includes(later)) {
    throw new Error(`${later} would have to come after itself`);
  }
  later.earlier.push(earlier);
}

export function inOrder(...expectations: object[]): void {
  const calls = expectations.map(stateOf);
  for (let at = 1; at < calls.length; at++) order(calls[at - 1], calls[at]);
}

function wholeNumber(count: number): number {
  if (Number.isInteger(count) && count >= 0) return count;
  throw new RangeError(`a count of calls must be a whole number, 0 or more, not ${brief(count)}`);
}

function action(body: Action): Action {
  if (typeof body !== "function") throw new TypeError(`got ${brief(body)}, want a function`);
  return body;
}

/** The test's handle on a call. It has no prototype of its own that a submission could alter. */
export function expectationOf(call: ExpectedCall): Expectation<unknown[], unknown> {
  const limit = (least: number | undefined, most: number | undefined): typeof handle => {
    if ((least ?? 0) > (most ?? Infinity)) {
      throw new RangeError(`${call} cannot come at least ${least} and at most ${most} times`);
    }
    [call.least, call.most] = [least, most];
    return handle;
  };
  const answer = (body: Action): typeof handle => {
    if (call.answer) throw new Error(`${call} has an answer already: expect it again for another`);
    call.answer = action(body);
    return handle;
  };
  const handle: Expectation<unknown[], unknown> = {
    times: (count) => limit(wholeNumber(count), count),
    minTimes: (count) => limit(wholeNumber(count), call.most),
    maxTimes: (count) => limit(call.least, wholeNumber(count)),
    anyTimes: () => limit(0, Infinity),
    returns: (value) => answer(() => value),
    throws: (error) =>
      answer(() => {
        throw error;
      }),
    doAndReturn: answer,
    do(body) {
      call.effects.push(action(body));
      return handle;
    },
    after(...earlier) {
      for (const each of earlier) order(stateOf(each), call);
      return handle;
    },
  };
  states.set(handle, call);
  return Object.freeze(handle);
}
