import { Profile as Message } from "pprof-format";
import { formatBytes, formatCount } from "../format";
import type { Frame } from "../report";
import type { Profile, ProfileSample } from "../views/profiles";
import { gunzip, isGzip } from "./gunzip";
import { damaged, oversized, PPROF_LIMITS } from "./pprof-limits";
import { checkWire } from "./pprof-wire";

type Integer = number | bigint;

const LONGEST_NAME = 1000;

/** Lets a caller refuse a file before reading it into memory. */
export function checkPprofSize(bytes: number): void {
  if (bytes > PPROF_LIMITS.fileBytes) {
    throw oversized(`the file is over ${formatBytes(PPROF_LIMITS.fileBytes)}`);
  }
}

/** Reads profile.proto, gzipped or not. Throws `PprofError`, and nothing else, on a bad file. */
export function readPprof(bytes: Uint8Array): Profile {
  checkPprofSize(bytes.length);
  const message = decode(isGzip(bytes) ? gunzip(bytes, PPROF_LIMITS.unpackedBytes) : bytes);
  if (message.sampleType.length === 0) throw damaged("it has no sample types");
  if (message.sampleType.length > PPROF_LIMITS.sampleTypes) {
    throw oversized(`it has more than ${PPROF_LIMITS.sampleTypes} sample types`);
  }
  const sampleTypes = message.sampleType.map(({ type, unit }) => ({
    type: textAt(message, type),
    unit: textAt(message, unit),
  }));
  const preferred = textAt(message, message.defaultSampleType);
  const chosen = sampleTypes.findIndex(({ type }) => type === preferred);
  const { frames, locations } = readLocations(message);
  return {
    sampleTypes,
    // With no preference, pprof shows the last.
    defaultType: chosen < 0 ? sampleTypes.length - 1 : chosen,
    frames,
    samples: readSamples(message, locations),
  };
}

function decode(bytes: Uint8Array): Message {
  if (bytes.length === 0) throw damaged("it is empty");
  // Plain ASCII, as `?debug=1` gives. The binary form always has control bytes.
  if (bytes.subarray(0, 64).every((byte) => (byte >= 32 && byte < 127) || byte === 10)) {
    throw damaged("it is text, and only the binary form (debug=0) can be read");
  }
  checkWire(bytes);
  try {
    return Message.decode(bytes);
  } catch {
    throw damaged("it cannot be decoded");
  }
}

function textAt(message: Message, index: Integer): string {
  const text: string | undefined = message.stringTable.strings[Number(index)];
  if (text === undefined) throw damaged("it refers to a name that it does not hold");
  return text.slice(0, LONGEST_NAME);
}

/** The decoder gives a long varint as a bigint even when it is small, and ids may use all 64 bits. */
function idOf(id: Integer): Integer {
  return id <= Number.MAX_SAFE_INTEGER ? Number(id) : id;
}

function signed(value: Integer): number {
  return typeof value === "bigint" ? Number(BigInt.asIntN(64, value)) : value;
}

/** A location becomes a frame for each call that was inlined there, innermost first. */
function readLocations(message: Message): { frames: Frame[]; locations: Map<Integer, number[]> } {
  const functions = new Map(message.function.map((each) => [idOf(each.id), each]));
  const frames: Frame[] = [];
  const locations = new Map<Integer, number[]>();
  for (const { id, address, line: lines } of message.location) {
    const inlined = lines.map(({ functionId, line }): Frame => {
      const found = functions.get(idOf(functionId));
      if (!found) throw damaged("a location refers to a function that it does not hold");
      return {
        name: textAt(message, found.name) || textAt(message, found.systemName) || "(unknown)",
        file: textAt(message, found.filename),
        line: signed(line),
      };
    });
    if (inlined.length === 0)
      inlined.push({ name: `0x${address.toString(16)}`, file: "", line: 0 });
    if (locations.has(idOf(id))) throw damaged("two locations have the same id");
    locations.set(
      idOf(id),
      inlined.map((frame) => frames.push(frame) - 1),
    );
  }
  return { frames, locations };
}

function readSamples(message: Message, locations: Map<Integer, number[]>): ProfileSample[] {
  const { stackDepth, stackEntries } = PPROF_LIMITS;
  let entries = 0;
  return message.sample.map(({ locationId, value }) => {
    if (value.length !== message.sampleType.length) {
      throw damaged("a sample has the wrong number of values");
    }
    const stack: number[] = [];
    for (const id of locationId) {
      const frames = locations.get(idOf(id));
      if (!frames) throw damaged("a sample refers to a location that it does not hold");
      if (stack.length + frames.length > stackDepth) {
        throw oversized(`a stack is more than ${formatCount(stackDepth)} calls deep`);
      }
      stack.push(...frames);
    }
    if ((entries += stack.length) > stackEntries) {
      throw oversized(`its stacks hold more than ${formatCount(stackEntries)} calls`);
    }
    return { stack, values: value.map(signed) };
  });
}
