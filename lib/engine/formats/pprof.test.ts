import { readFileSync } from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";
import * as fc from "fast-check";
import { Profile as Message, type ProfileInput, StringTable } from "pprof-format";
import { describe, expect, test } from "vitest";
import { fuzzRuns } from "../tests/fuzzing";
import type { Profile } from "../views/profiles";
import { callGraph } from "./call-graph";
import { topFunctions } from "./costs";
import { PLANTED } from "./fixtures/planted";
import { flameTree } from "./flame-tree";
import { PPROF_LIMITS, PprofError, readPprof, writePprof } from "./pprof";

const PACKED = readFileSync(new URL("fixtures/block.pb.gz", import.meta.url));
const PLAIN = gunzipSync(PACKED);

/** A valid profile of one sample, but for `changes`. */
function encoded(changes: ProfileInput): Uint8Array {
  const stringTable = new StringTable();
  const name = stringTable.dedup("f");
  return new Message({
    stringTable,
    sampleType: [{ type: name, unit: name }],
    function: [{ id: 1, name }],
    location: [{ id: 1, line: [{ functionId: 1, line: 7 }] }],
    sample: [{ locationId: [1], value: [1] }],
    ...changes,
  }).encode();
}

function deep(depth: number): { locationId: number[]; value: number[] } {
  return { locationId: Array(depth).fill(1), value: [1] };
}

test("what is written reads back the same", () => {
  expect(readPprof(writePprof(PLANTED))).toEqual(PLANTED);
  const empty: Profile = { ...PLANTED, frames: [], samples: [] };
  expect(readPprof(writePprof(empty))).toEqual(empty);
});

test("reads negative values, 64-bit ids and locations with no symbols", () => {
  const [a, b] = [2n ** 63n + 1n, 2n ** 63n + 2n];
  const profile = readPprof(
    encoded({
      location: [
        { id: a, address: 0xbeef },
        { id: b, line: [{ functionId: 1, line: 7 }] },
      ],
      sample: [{ locationId: [a, b], value: [-5] }],
    }),
  );
  expect(profile.frames.map(({ name }) => name)).toEqual(["0xbeef", "f"]);
  expect(profile.samples).toEqual([{ stack: [0, 1], values: [-5] }]);
});

describe("refuses", () => {
  const wrongSum = Uint8Array.from(PACKED, (byte, at) => (at === PACKED.length - 6 ? ~byte : byte));
  const inlined = [{ id: 1, line: Array(4000).fill({ functionId: 1 }) }];
  test.each<[string, () => Uint8Array, RegExp]>([
    ["an empty file", () => new Uint8Array(), /it is empty/],
    ["the text form", () => Buffer.from("goroutine profile: total 4\n"), /it is text/],
    ["cut gzip", () => PACKED.subarray(0, 100), /cut short/],
    ["cut protobuf", () => PLAIN.subarray(0, -3), /cut short/],
    ["a wrong checksum", () => wrongSum, /checksum/],
    [
      "a gzip header with no end",
      () => Buffer.alloc(8e6, 1).fill(Buffer.from([31, 139, 8, 8]), 0, 4),
      /corrupt/,
    ],
    ["a large file", () => new Uint8Array(PPROF_LIMITS.fileBytes + 1), /too large.*over 16 MB/],
    ["a gzip bomb", () => gzipSync(Buffer.alloc(100e6)), /too large.*unpacks to more than 16 MB/],
    [
      "a flood of empty samples",
      () => Buffer.alloc(4e6, Buffer.from([0x12, 0])),
      /500,000 records/,
    ],
    ["a bottomless stack", () => encoded({ sample: [deep(5000)] }), /4,096 calls deep/],
    [
      "stacks that inlining multiplies",
      () => encoded({ location: inlined, sample: Array(600).fill(deep(1)) }),
      /2,000,000 calls/,
    ],
    ["a missing location", () => encoded({ location: [] }), /location that it does not hold/],
    ["a missing function", () => encoded({ function: [] }), /function that it does not hold/],
    ["a missing name", () => encoded({ function: [{ id: 1, name: 9 }] }), /name that it does not/],
    ["too many values", () => encoded({ sample: [{ value: [1, 2] }] }), /wrong number of values/],
  ])("%s", (_, bytes, message) => {
    const input = bytes();
    expect(() => readPprof(input)).toThrow(PprofError);
    expect(() => readPprof(input)).toThrow(message);
  });
});

test("a mangled file gives a clear error or a profile that can be shown", async () => {
  const outcomes = { read: 0, refused: 0 };
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.uint8Array({ maxLength: 3 })), {
    minLength: 1,
    maxLength: 3,
  });
  await fc.assert(
    fc.property(fc.constantFrom(PLAIN, PLAIN, PACKED), edits, (original, changes) => {
      const bytes = [...original];
      for (const [at, cut, added] of changes) bytes.splice(at % bytes.length, cut, ...added);
      let profile: Profile;
      try {
        profile = readPprof(Uint8Array.from(bytes));
      } catch (error) {
        expect(error).toBeInstanceOf(PprofError);
        outcomes.refused++;
        return;
      }
      outcomes.read++;
      const type = profile.defaultType;
      expect(topFunctions(profile, type).every(({ flat }) => Number.isFinite(flat))).toBe(true);
      expect(flameTree(profile, type).total).toBeGreaterThanOrEqual(0);
      expect(callGraph(profile, type, 5).nodes.length).toBeLessThanOrEqual(5);
    }),
    fuzzRuns(5000),
  );
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(100);
});
