import { gzipSync } from "fflate";
import { type FunctionInput, Profile as Message, StringTable } from "pprof-format";
import type { Profile } from "../views/profiles";

/** Gzipped profile.proto, as `go tool pprof` reads. The same profile gives the same bytes. */
export function writePprof(profile: Profile): Uint8Array {
  const strings = new StringTable();
  const functions = new Map<string, FunctionInput>();
  const location = profile.frames.map(({ name, file, line }, index) => {
    // No system name: given one, pprof demangles it as C++, which drops all in brackets.
    const names = { name: strings.dedup(name), filename: strings.dedup(file) };
    const key = `${names.name} ${names.filename}`;
    if (!functions.has(key)) functions.set(key, { id: functions.size + 1, ...names });
    return { id: index + 1, mappingId: 1, line: [{ functionId: functions.get(key)!.id, line }] };
  });
  const sampleType = profile.sampleTypes.map(({ type, unit }) => ({
    type: strings.dedup(type),
    unit: strings.dedup(unit),
  }));
  const message = new Message({
    sampleType,
    defaultSampleType: sampleType[profile.defaultType].type,
    periodType: sampleType[0],
    period: 1,
    sample: profile.samples.map(({ stack, values }) => ({
      locationId: stack.map((frame) => frame + 1),
      value: values.map(Math.round),
    })),
    // Tells pprof that the names are all here, so that it looks for no binary.
    mapping: [
      {
        id: 1,
        filename: strings.dedup("interleave"),
        hasFunctions: true,
        hasFilenames: true,
        hasLineNumbers: true,
      },
    ],
    location,
    function: [...functions.values()],
    stringTable: strings,
  });
  return gzipSync(message.encode(), { mtime: 0 });
}
