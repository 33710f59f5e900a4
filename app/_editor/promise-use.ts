// TypeScript reports a promise that is used as its value in many ways, and seldom underlines the promise.
import { operandFrom, operandTo } from "@/lib/engine/compile/slips/await-slip";
import {
  after,
  before,
  closerOf,
  type Code,
  openerOf,
  type Span,
} from "@/lib/engine/compile/slips/code";
import type { Diagnosis } from "./diagnosis";

/** Not an array of promises, nor one with no value, since `await` cures neither. */
const PROMISE = String.raw`'Promise<(?!void>)[^']*(?<!\])'`;
/** Where a promise or a function is wanted, as in `go(f())`, the mistake is another. */
const VALUE = String.raw`'(?!Promise|[^']*=>)`;

const says = (text: TemplateStringsArray, ...parts: string[]): RegExp =>
  new RegExp(String.raw(text, ...parts));

const NO_MEMBER = says`^Property '(?!Then|Catch|Finally)[^']*' does not exist on type ${PROMISE}`;
const NO_INDEX = says`^Element implicitly .* index type ${PROMISE}`;
const NOT_ITERABLE = says`^Type ${PROMISE} must have a '\[Symbol`;
const ALWAYS_TRUE = says`^This condition will always return true since this ${PROMISE}`;
const LEFT_OPERAND = says`^(?:Operator|This comparison) .* types ${PROMISE} and `;
const RIGHT_OPERAND = says`^(?:Operator|This comparison) .* types '.*' and ${PROMISE}`;
const ARGUMENT = says`^(?:No overload.*? )?Argument of type ${PROMISE} is not assignable to parameter of type ${VALUE}`;
const ASSIGNED = says`^Type ${PROMISE} is (?:not assignable to|missing the following properties from) type ${VALUE}|^Property '[^']*' is missing in type ${PROMISE}`;
const SWITCHED = says`^Type '[^']*' is not comparable to type ${PROMISE}`;
/** These name no type, so only TypeScript's own hint tells. */
const ARITHMETIC = [2356, 2362, 2363];

/** The promise that an error shows to be used as its value. */
export function promiseUsed(code: Code, error: Diagnosis): Span | undefined {
  const { start, end, message } = error;
  const isPattern = "[{".includes(code.masked[start]);
  if (NO_MEMBER.test(message)) {
    const dot = /\??\.$/.exec(before(code, start))?.[0];
    if (dot) return operandTo(code, start - dot.length);
    const patternEnd = code.masked.indexOf("}", end);
    return patternEnd < 0 ? undefined : valueAfter(code, patternEnd + 1);
  }
  if (NO_INDEX.test(message)) {
    const open = code.masked[end - 1] === "]" ? openerOf(code, end - 1) : undefined;
    return open === undefined ? undefined : operandTo(code, open);
  }
  if (NOT_ITERABLE.test(message)) return isPattern ? valueAfter(code, end) : whole(code, error);
  if (LEFT_OPERAND.test(message)) return operandFrom(code, start);
  if (RIGHT_OPERAND.test(message)) return operandTo(code, end);
  if (SWITCHED.test(message)) return switched(code, start);
  if (ASSIGNED.test(message)) {
    // An async callback is reported at its body, and an `await` there changes nothing.
    if (/=>\s*$/.test(before(code, start))) return undefined;
    const keyword = /^return\s+/.exec(after(code, start))?.[0];
    if (keyword) return operandFrom(code, start + keyword.length);
    return /^\s*[:=]/.test(after(code, end)) ? valueAfter(code, end) : whole(code, error);
  }
  const isCounted = ARITHMETIC.includes(error.code ?? 0) && error.hintsAtAwait;
  const isUnderlined = isCounted || ALWAYS_TRUE.test(message) || ARGUMENT.test(message);
  return isUnderlined ? whole(code, error) : undefined;
}

/** What is given to the variable, the property or the pattern that ends at `offset`. */
function valueAfter(code: Code, offset: number): Span | undefined {
  const isDeclared = /\b(const|let|var)\s+[\w$]+$/.test(before(code, offset));
  const sign = (isDeclared ? /^[^=]*=\s*/ : /^\s*[:=]\s*/).exec(after(code, offset))?.[0];
  const value = sign ? operandFrom(code, offset + sign.length) : undefined;
  return value && /^\s*([;,)}]|$)/.test(after(code, value.end)) ? value : undefined;
}

function whole(code: Code, { start, end }: Span): Span | undefined {
  const operand = operandFrom(code, start);
  return operand?.end === end ? operand : undefined;
}

/** The subject of the `switch` that has a case at `offset`. */
function switched(code: Code, offset: number): Span | undefined {
  const head = [...code.masked.slice(0, offset).matchAll(/\bswitch\s*\(/g)]
    .map(({ index, 0: text }) => index + text.length)
    .findLast((start) => {
      const body = code.masked.indexOf("{", closerOf(code, start - 1));
      return (closerOf(code, body) ?? 0) > offset;
    });
  return head === undefined ? undefined : operandFrom(code, head);
}
