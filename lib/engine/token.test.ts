import * as fc from "fast-check";
import { expect, test } from "vitest";
import { JobError } from "./job";
import { decodeToken, encodeToken } from "./token";

const schedule = fc.record({
  mode: fc.record({
    version: fc.constantFrom(1, 2),
    race: fc.boolean(),
    fineGrained: fc.boolean(),
    earlyTimers: fc.boolean(),
  }),
  randomSeed: fc.nat(2 ** 21),
  test: fc.nat(2 ** 25),
  deviations: fc
    .uniqueArray(fc.record({ index: fc.nat(1e6), option: fc.nat(50) }), {
      selector: ({ index }) => index,
    })
    .map((list) => list.toSorted((a, b) => a.index - b.index)),
});

test("a token holds whether polling takes time", () => {
  const mode = {
    version: 2,
    race: true,
    fineGrained: false,
    earlyTimers: false,
    pollingTakesTime: true,
  };
  const schedule = { mode, randomSeed: 0, test: 0, deviations: [], input: [1] };
  expect(decodeToken(encodeToken(schedule))).toEqual(schedule);
});

test("a token holds forced draws, beside an input and deviations", () => {
  const mode = { version: 2, race: true, fineGrained: false, earlyTimers: false };
  const forcedDraws = [
    { index: 3, word: 2 ** 31 - 1 },
    { index: 0, word: 0 },
  ];
  const deviations = [{ index: 4, option: 1 }];
  const schedule = { mode, randomSeed: 5, forcedDraws, test: 0, deviations, input: [1] };
  expect(decodeToken(encodeToken(schedule))).toEqual(schedule);
  expect(() => decodeToken(encodeToken({ ...schedule, mode: { ...mode, version: 1 } }))).toThrow(
    JobError,
  );
});

test("a token holds its schedule", async () => {
  await fc.assert(
    fc.property(schedule, (each) => void expect(decodeToken(encodeToken(each))).toEqual(each)),
    { seed: 1 },
  );
});

test.for(["", "nonsense", "v1.", "v0.100q", "v1.1007252", "v1.1007253n", "v1.10 07252n"])(
  "%j is refused",
  (token) => {
    expect(() => decodeToken(token)).toThrow(JobError);
  },
);

test("a token from a later release says so", () => {
  expect(() => decodeToken("v3.100q")).toThrow("newer release");
});
