import { errorAt, here } from "go/internal";
import type { TB } from "go/testing";
import { brief } from "./mismatch";

function prefixed(problem: string, message: string | undefined): string {
  return message ? `${message}: ${problem}` : problem;
}

/** Fails the test if there is a problem, and says whether there was none. */
export function report(t: TB, problem: string | undefined, message?: string): boolean {
  // Otherwise a check whose `t` was left out could pass without having looked at anything.
  if (typeof t?.error !== "function") throw new TypeError("a check takes t as its first argument");
  if (problem !== undefined) t.error(prefixed(problem, message));
  return problem === undefined;
}

/** Reports `got X, want Y` unless `passed`. Y is put into words only then. */
export function check(
  t: TB,
  passed: boolean,
  got: unknown,
  want: () => string,
  message?: string,
): boolean {
  return report(t, passed ? undefined : `got ${brief(got)}, want ${want()}`, message);
}

/** Runs a check that takes time. One that the test does not wait for must not count as passed. */
export async function reportLater(
  t: TB,
  name: string,
  find: () => Promise<string | undefined>,
  message?: string,
): Promise<boolean> {
  report(t, undefined);
  const place = here();
  let pending = true;
  t.cleanup(() => {
    if (pending && !t.failed()) errorAt(t, place, `the test ended before ${name} did: await it`);
  });
  try {
    const problem = await find();
    if (problem !== undefined) errorAt(t, place, prefixed(problem, message));
    return problem === undefined;
  } finally {
    pending = false;
  }
}
