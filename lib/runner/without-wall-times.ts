const OF_THE_CLOCK = ["wallMs", "nsPerOp", "nsSamples", "mbPerSecond"];

/** All of a report that is the same on every machine, as text, so that the order of keys counts. */
export function withoutWallTimes(report: unknown): string {
  return JSON.stringify(report, (key, value) => (OF_THE_CLOCK.includes(key) ? 0 : value), 1);
}
