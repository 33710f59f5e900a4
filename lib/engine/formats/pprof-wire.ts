import { formatCount } from "../format";
import { damaged, oversized, PPROF_LIMITS } from "./pprof-limits";

/** The length-delimited fields of a message, by their numbers in profile.proto. */
interface Shape {
  [field: number]: Shape | "text" | "numbers";
}

const PROFILE: Shape = {
  1: {},
  2: { 1: "numbers", 2: "numbers", 3: {} },
  3: {},
  4: { 4: {} },
  5: {},
  6: "text",
  11: {},
  13: "numbers",
};

const VARINT = 0;
const DELIMITED = 2;
const FIXED_BYTES: Record<number, number | undefined> = { 1: 8, 5: 4 };
const LONGEST_VARINT = 10;
const MOST_NUMBERS = 2 * PPROF_LIMITS.stackEntries;

/**
 * Checks the protobuf framing and counts what is in it, allocating nothing. The decoder trusts its
 * input: it reads past a cut, and makes an object of every two bytes if asked to.
 */
export function checkWire(bytes: Uint8Array): void {
  let at = 0;
  let records = 0;
  let numbers = 0;

  function varint(end: number): number {
    let value = 0;
    for (let index = 0, scale = 1; index < LONGEST_VARINT; index++, scale *= 128) {
      if (at >= end) throw damaged("it is cut short");
      const byte = bytes[at++];
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
    throw damaged("a number in it is too long");
  }

  function listedNumber(end: number): void {
    varint(end);
    if (++numbers > MOST_NUMBERS) {
      throw oversized(`its samples hold more than ${formatCount(MOST_NUMBERS)} numbers`);
    }
  }

  function message(shape: Shape, end: number): void {
    while (at < end) {
      const tag = varint(end);
      const [field, type] = [Math.floor(tag / 8), tag % 8];
      const content: Shape[number] | undefined = shape[field];
      if (field === 0 || tag >= 2 ** 28) throw damaged("it has a field that cannot exist");
      if (type === VARINT && content === undefined) varint(end);
      else if (type === VARINT && content === "numbers") listedNumber(end);
      else {
        const length = type === DELIMITED ? varint(end) : content ? undefined : FIXED_BYTES[type];
        if (length === undefined) throw damaged("it has a field of the wrong type");
        const next = at + length;
        if (next > end) throw damaged("it is cut short");
        if (content === "numbers") while (at < next) listedNumber(next);
        else if (++records > PPROF_LIMITS.records) {
          throw oversized(`it has more than ${formatCount(PPROF_LIMITS.records)} records`);
        } else if (typeof content === "object") message(content, next);
        at = next;
      }
    }
  }

  message(PROFILE, bytes.length);
}
