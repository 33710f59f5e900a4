/** What `readPprof` accepts. A Go server's profile is typically a hundredth of these. */
export const PPROF_LIMITS = {
  fileBytes: 16_000_000,
  unpackedBytes: 16_000_000,
  /** Samples, labels, locations, lines, functions and strings, all together. */
  records: 500_000,
  sampleTypes: 32,
  stackDepth: 4096,
  /** The depths of all stacks added up, inlined calls included. */
  stackEntries: 2_000_000,
} as const;

/** Its message is fit to show to whoever chose the file. */
export class PprofError extends Error {
  override name = "PprofError";
}

export function damaged(why: string): PprofError {
  return new PprofError(`This file is damaged, or is not a pprof profile: ${why}.`);
}

export function oversized(why: string): PprofError {
  return new PprofError(`This profile is too large to open: ${why}.`);
}
