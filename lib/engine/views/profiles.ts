import type { Frame } from "../report";

export const PROFILE_KINDS = ["cpu", "heap", "goroutine", "block", "mutex"] as const;

export type ProfileKind = (typeof PROFILE_KINDS)[number];

export type Profiles = Record<ProfileKind, Profile>;

/** Laid out as pprof does, so that a profile from real Go fits too. */
export interface Profile {
  /**
   * cpu: steps/count. heap: alloc_objects, alloc_space, inuse_objects, inuse_space.
   * goroutine: goroutine/count. block and mutex: contentions/count, delay/nanoseconds.
   */
  sampleTypes: { type: string; unit: string }[];
  /** The index of the one to show first. */
  defaultType: number;
  frames: Frame[];
  samples: ProfileSample[];
}

export interface ProfileSample {
  /** Indexes into `frames`, innermost first. */
  stack: number[];
  /** One for each sample type. */
  values: number[];
}
