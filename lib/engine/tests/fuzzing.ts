import * as fc from "fast-check";

/**
 * How long a parser is fuzzed. In CI that is a fixed, seeded number of inputs. `npm run fuzz` sets
 * FUZZ_SECONDS, to try new ones for that long. A failure prints the input, to keep as a test.
 */
export function fuzzRuns(
  numRuns: number,
  seed = 1,
): { numRuns: number; seed?: number; plugins?: fc.Plugin<unknown>[] } {
  const seconds = Number(process.env.FUZZ_SECONDS);
  return seconds > 0
    ? { numRuns: 1e9, plugins: [fc.interruptAfterTimeLimit(seconds * 1000)] }
    : { numRuns, seed };
}
