import type { Frame } from "../report";
import type { Profile, ProfileKind, ProfileSample } from "../views/profiles";

const WAITS = "contentions/count delay/nanoseconds";
const SAMPLE_TYPES: Record<ProfileKind, string> = {
  cpu: "steps/count",
  heap: "alloc_objects/count alloc_space/bytes inuse_objects/count inuse_space/bytes",
  goroutine: "goroutine/count",
  block: WAITS,
  mutex: WAITS,
};

/** Stands for a stack with none of the student's calls on it. */
const RUNTIME: Frame = { name: "(runtime)", file: "", line: 0 };

/** Adds up samples with equal stacks. */
export function buildProfile(
  kind: ProfileKind,
  entries: Iterable<[stack: Frame[], values: number[]]>,
): Profile {
  const sampleTypes = SAMPLE_TYPES[kind]
    .split(" ")
    .map((pair) => ({ type: pair.split("/")[0], unit: pair.split("/")[1] }));
  const frames: Frame[] = [];
  const frameNumbers = new Map<string, number>();
  const samples = new Map<string, ProfileSample>();
  for (const [calls, values] of entries) {
    const stack = (calls.length > 0 ? calls : [RUNTIME]).map((frame) => {
      const key = `${frame.file}:${frame.line} ${frame.name}`;
      if (!frameNumbers.has(key)) frameNumbers.set(key, frames.push(frame) - 1);
      return frameNumbers.get(key) as number;
    });
    const earlier = samples.get(stack.join())?.values;
    samples.set(stack.join(), {
      stack,
      values: values.map((value, at) => Math.round(value) + (earlier?.[at] ?? 0)),
    });
  }
  return {
    sampleTypes,
    defaultType: sampleTypes.length - 1,
    frames,
    samples: [...samples.values()],
  };
}

export function mergeProfiles(kind: ProfileKind, profiles: Profile[]): Profile {
  return buildProfile(
    kind,
    profiles.flatMap(({ frames, samples }) =>
      samples.map(({ stack, values }): [Frame[], number[]] => [
        stack.map((at) => frames[at]),
        values,
      ]),
    ),
  );
}
