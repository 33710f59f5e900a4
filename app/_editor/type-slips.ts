import { API_IMPORTS } from "@/lib/engine/compile/slips/importable";
import { receiveAt, sendAt } from "@/lib/engine/compile/slips/arrows";
import { awaitSlip } from "@/lib/engine/compile/slips/await-slip";
import { before, type Code, placeOf, type Span } from "@/lib/engine/compile/slips/code";
import {
  asyncSlip,
  channelLoopSlip,
  exportAdvice,
  moduleAdvice,
  unknownMemberSlip,
  unknownNameSlip,
} from "@/lib/engine/compile/slips/name-slips";
import {
  arrayMethodSlip,
  entriesSlip,
  receivePairSlip,
  selectCaseSlip,
  selectListSlip,
} from "@/lib/engine/compile/slips/shape-slips";
import type { Slip } from "@/lib/engine/compile/slips/slip";
import { syntaxSlips } from "@/lib/engine/compile/slips/syntax-slips";
import type { Files } from "@/lib/engine/job";
import type { Diagnosis } from "./diagnosis";
import { promiseUsed } from "./promise-use";

const UNKNOWN_NAME = [2304, 2503, 2552, 2582, 2593, 18004];
const UNKNOWN_MEMBER = [2339, 2551];
const UNKNOWN_MODULE = [2307, 2792, 2882];
const UNKNOWN_EXPORT = [2305, 2724];
const NOT_ASYNC = [1103, 1308];
const NOT_ITERABLE = 2488;
const CANNOT_COMPARE = 2365;

/** A file of nothing but errors should not hold up the page. */
const MOST_ERRORS = 200;

/** Puts each slip in place of the errors that bear it out. Where there is no error, there is no slip. */
export function diagnose(
  code: Code,
  errors: { syntax: Diagnosis[]; types: Diagnosis[] },
  files: Files,
): Diagnosis[] {
  const all = [...errors.syntax, ...errors.types].slice(0, MOST_ERRORS);
  if (all.length === 0) return [];
  const lineOf = ({ start }: Span): number => placeOf(code, start).line;
  const faulty = new Set(all.map(lineOf));
  const unparsed = syntaxSlips(code).filter(
    (slip) => errors.syntax.length > 0 || faulty.has(lineOf(slip)),
  );
  const named = new Set(unparsed.map(lineOf));
  const rest = all.flatMap((error) => {
    if (named.has(lineOf(error))) return [];
    const slip = slipFor(code, error, files);
    // What the parser makes of the lines after a slip is mostly noise.
    return slip ?? (unparsed.some(({ start }) => start < error.start) ? [] : error);
  });
  const unique = new Map([...unparsed, ...rest].map((each) => [each.start + each.message, each]));
  return [...unique.values()].sort((a, b) => a.start - b.start);
}

function slipFor(code: Code, error: Diagnosis, files: Files): Diagnosis | undefined {
  const { code: number = 0, message, start, end } = error;
  const text = code.text.slice(start, end);
  const advised = (advice?: string): Diagnosis | undefined =>
    advice ? { start, end, message: `${message} ${advice}`, fixes: [] } : undefined;

  // These come first, since an `await` would not cure them.
  const misshapen = shapeSlip(code, error);
  if (misshapen) return misshapen;
  const promise = promiseUsed(code, error);
  if (promise) return awaitSlip(code, promise);
  if (UNKNOWN_NAME.includes(number)) return unknownNameSlip(code, error, files);
  if (UNKNOWN_MEMBER.includes(number)) return memberSlip(code, error, files);
  if (UNKNOWN_MODULE.includes(number)) return advised(moduleAdvice(text.slice(1, -1)));
  if (UNKNOWN_EXPORT.includes(number) && /'"go(\/\w+)?"'/.test(message))
    return advised(exportAdvice(text));
  if (NOT_ASYNC.includes(number)) return { ...asyncSlip(error), code: number };
  if (number === NOT_ITERABLE && message.includes("Chan<")) return channelLoopSlip(code, start);
  if (number === CANNOT_COMPARE) return arrowSlip(code, error);
  return undefined;
}

function shapeSlip(code: Code, error: Diagnosis): Slip | undefined {
  const { code: number = 0, message, start } = error;
  if (number === NOT_ITERABLE) {
    const type = /^Type '(.*)' must have/.exec(message)?.[1] ?? "";
    const isPromise = type.startsWith("Promise<");
    const indexed =
      isPromise || /\]( \| undefined)?$/.test(type) ? undefined : entriesSlip(code, start);
    return receivePairSlip(code, start, type.includes("[")) ?? indexed;
  }
  if (message.includes("parameter of type 'SelectCases'")) return selectListSlip(code, start);
  if (/not assignable to type '[^']*SendCase/.test(message)) return selectCaseSlip(code, error);
  const isOfChannel =
    UNKNOWN_MEMBER.includes(number) && /on type '(Send|Recv)?Chan<[^']*>'/.test(message);
  return isOfChannel ? arrayMethodSlip(code, error) : undefined;
}

function memberSlip(code: Code, error: Diagnosis, files: Files): Slip | undefined {
  // The types declare `require`, only to say that it is absent.
  if (error.message.includes("absent:") && before(code, error.start).endsWith("require.")) {
    const end = error.start - 1;
    return unknownNameSlip(code, { start: end - "require".length, end }, files);
  }
  const type = /on type '(typeof import\("go|\w*)/.exec(error.message)?.[1];
  const isOfTheApi = type?.startsWith("typeof") || API_IMPORTS.some(({ name }) => name === type);
  return isOfTheApi ? unknownMemberSlip(code, error) : undefined;
}

function arrowSlip(code: Code, { start, end, message }: Diagnosis): Slip | undefined {
  const at = code.masked.slice(start, end).search(/<\s*-/);
  if (at < 0) return undefined;
  if (before(code, start + at).trim() === "") return receiveAt(code, start + at);
  return /types '(Send)?Chan</.test(message) ? sendAt(code, start + at) : undefined;
}
