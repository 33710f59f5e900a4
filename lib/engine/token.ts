/**
 * A replay token is `v2.` and then whole numbers, five bits a character: the mode, the seed of
 * `Math.random`, the test, any fuzz input as the length and characters of its JSON, any forced draws
 * as their count and each one's index and word, and for each deviation its distance from the last
 * and its option. The last character checks the rest.
 * A `v1` token is written in the same way, and runs under older rules (`replaysV1`).
 */
import { JobError } from "./job";
import type { FuzzValue } from "./protocol";
import { hashText } from "./random";

export const TOKEN_VERSION = 2;

export interface Mode {
  /** Says which rules the runtime follows, and so what the decisions mean. */
  version: number;
  race: boolean;
  /** Plain reads and writes are preemption points too. */
  fineGrained: boolean;
  earlyTimers: boolean;
  /** The clock moves on while tasks poll. It is for a program that would otherwise never end. */
  pollingTakesTime?: true;
}

/** A call of `Math.random`, counted from 0, that gives `word / 2 ** 31` whatever the seed. */
export interface ForcedDraw {
  index: number;
  word: number;
}

export interface Schedule {
  mode: Mode;
  randomSeed: number;
  forcedDraws?: ForcedDraw[];
  /** `testId` of the test, or 0 for a program. */
  test: number;
  deviations: { index: number; option: number }[];
  /** What the fuzzer gave the test. */
  input?: FuzzValue[];
}

const DIGITS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_-";
const BASE = 32;
const MAX_LENGTH = 50_000;
const HAS_INPUT = 8;
const POLLING_TAKES_TIME = 16;
const HAS_FORCED_DRAWS = 32;
const MAX_NUMBER = 2 ** 31;

/** A test is known by its name, so that a token outlives changes to the tests around it. */
export function testId(name: string): number {
  return (hashText(name) >>> 7) + 1;
}

function checkDigit(body: string): string {
  return DIGITS[hashText(body) % 61];
}

export function encodeToken(schedule: Schedule): string {
  const { mode, randomSeed, forcedDraws = [], test, deviations, input } = schedule;
  const flags =
    Number(mode.race) |
    (Number(mode.fineGrained) << 1) |
    (Number(mode.earlyTimers) << 2) |
    (mode.pollingTakesTime ? POLLING_TAKES_TIME : 0) |
    (input ? HAS_INPUT : 0) |
    (forcedDraws.length > 0 ? HAS_FORCED_DRAWS : 0);
  const numbers = [flags, randomSeed, test];
  const json = input ? JSON.stringify(input) : "";
  if (input) numbers.push(json.length, ...json.split("").map((unit) => unit.charCodeAt(0)));
  if (forcedDraws.length > 0)
    numbers.push(forcedDraws.length, ...forcedDraws.flatMap(({ index, word }) => [index, word]));
  let next = 0;
  for (const { index, option } of deviations) {
    numbers.push(index - next, option);
    next = index + 1;
  }
  let body = "";
  for (let number of numbers) {
    for (; number >= BASE; number = Math.floor(number / BASE))
      body += DIGITS[BASE + (number % BASE)];
    body += DIGITS[number];
  }
  return `v${mode.version}.${body}${checkDigit(body)}`;
}

export function decodeToken(text: string): Schedule {
  const token = text.trim();
  const [prefix = "", digits = 0] = /^v([1-9]\d*)\./.exec(token) ?? [];
  const version = Number(digits);
  if (version > TOKEN_VERSION) {
    throw new JobError(
      "This replay token is from a newer release of Interleave. Upgrade to replay it.",
    );
  }
  const body = token.slice(prefix.length, -1);
  const intact = version && token.length <= MAX_LENGTH && token.at(-1) === checkDigit(body);
  const [flags, randomSeed, test, ...pairs] = (intact && readNumbers(body)) || [];
  const input = flags & HAS_INPUT ? readInput(pairs.splice(0, pairs.shift())) : undefined;
  const forcedCount = flags & HAS_FORCED_DRAWS ? (pairs.shift() ?? NaN) : 0;
  const forced = pairs.splice(0, 2 * forcedCount);
  if (
    forced.length !== 2 * forcedCount ||
    test === undefined ||
    flags >= 2 * (version === 1 ? HAS_INPUT : HAS_FORCED_DRAWS) ||
    input === null ||
    pairs.length % 2 !== 0
  ) {
    const start = prefix || `v${TOKEN_VERSION}.`;
    throw new JobError(`This is not a whole replay token. Copy all of it, from "${start}" on.`);
  }
  const deviations: Schedule["deviations"] = [];
  for (let at = 0, next = 0; at < pairs.length; at += 2) {
    deviations.push({ index: next + pairs[at], option: pairs[at + 1] });
    next += pairs[at] + 1;
  }
  const mode = {
    version,
    race: !!(flags & 1),
    fineGrained: !!(flags & 2),
    earlyTimers: !!(flags & 4),
    ...(!!(flags & POLLING_TAKES_TIME) && { pollingTakesTime: true as const }),
  };
  const forcedDraws = Array.from({ length: forcedCount }, (_, at) => ({
    index: forced[2 * at],
    word: forced[2 * at + 1],
  }));
  return {
    mode,
    randomSeed,
    test,
    deviations,
    ...(forcedCount > 0 && { forcedDraws }),
    ...(input && { input }),
  };
}

function readInput(units: number[]): FuzzValue[] | null {
  try {
    const input: unknown = JSON.parse(units.map((unit) => String.fromCharCode(unit)).join(""));
    return Array.isArray(input) ? input : null;
  } catch {
    return null;
  }
}

function readNumbers(body: string): number[] | null {
  const numbers: number[] = [];
  let [number, scale] = [0, 1];
  for (const character of body) {
    const digit = DIGITS.indexOf(character);
    number += (digit % BASE) * scale;
    scale *= BASE;
    if (digit < 0 || !(number < MAX_NUMBER)) return null;
    if (digit >= BASE) continue;
    numbers.push(number);
    [number, scale] = [0, 1];
  }
  return scale === 1 ? numbers : null;
}
