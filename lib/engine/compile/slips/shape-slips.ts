/** A value of the wrong shape: a channel as an array, or one value as a pair. Each is asked only about an error. */
import { after, before, closerOf, type Code, expressionEnd, OPERAND, type Span } from "./code";
import { lacking } from "./importable";
import { replacing, type Slip, slipOf } from "./slip";

const PAIR = String.raw`\[\s*[\w$]*\s*,\s*([\w$]+)\s*\]`;
const RECEIVED_PAIR = new RegExp(
  String.raw`^${PAIR}\s*=\s*((?:await\s+)?(${OPERAND})\.recv\(\))(?![.!])`,
  "d",
);
const LOOP_PAIR = new RegExp(String.raw`^${PAIR}\s+of\s+(${OPERAND})\s*\)`, "d");
const RECEIVER = new RegExp(String.raw`(?:\bawait\s+)?(?<![\w$.])(${OPERAND})\.$`);
const OPERATION = new RegExp(String.raw`^(?:await\s+)?(${OPERAND})\.(recv|recvOk|send)\(`);

/**
 * For the `[v, ok] = await c.recv()` at `start`. A channel may carry pairs, so unless it is known not
 * to, only the name of the second shows the slip.
 */
export function receivePairSlip(code: Code, start: number, mayCarryPairs = true): Slip | undefined {
  const found = RECEIVED_PAIR.exec(after(code, start));
  if (!found || (mayCarryPairs && !/^(ok|more|open|isOpen)$/.test(found[1]))) return undefined;
  const write = `await ${textOf(code, groupOf(found, 3, start))}.recvOk()`;
  return replacing("receivePair", groupOf(found, 2, start), write);
}

/** For the `[i, v] of items` at `start`, where an item is no pair. */
export function entriesSlip(code: Code, start: number): Slip | undefined {
  const found = LOOP_PAIR.exec(after(code, start));
  if (!found || found[2].endsWith(".entries()")) return undefined;
  if (!/\bfor\s*\(\s*(const|let|var)\s*$/.test(before(code, start))) return undefined;
  const items = groupOf(found, 2, start);
  return replacing("entries", items, `${textOf(code, items)}.entries()`);
}

/** For a method that a channel lacks, at `span`. */
export function arrayMethodSlip(code: Code, span: Span): Slip | undefined {
  const receiver = RECEIVER.exec(before(code, span.start));
  const close = code.masked[span.end] === "(" ? closerOf(code, span.end) : undefined;
  if (!receiver || close === undefined) return undefined;
  const channel = textOf(code, { start: span.start - receiver[1].length - 1, end: span.start - 1 });
  const call = { start: span.start - receiver[0].length, end: close + 1 };
  const argument = textOf(code, { start: span.end + 1, end: close });
  switch (textOf(code, span)) {
    case "push":
      return replacing("channelAsArray", call, `await ${channel}.send(${argument})`);
    case "shift":
    case "pop":
      return replacing("channelAsArray", call, `await ${channel}.recv()`);
    case "forEach":
    case "map":
    case "filter":
    case "reduce": {
      const name = /^\s*(?:async\s*)?\(?([\w$]+)\)?\s*=>/.exec(argument)?.[1] ?? "v";
      const write = `for await (const ${name} of ${channel}) { … }`;
      return slipOf("channelAsArray", span, { write });
    }
  }
  return undefined;
}

/** For the `[a, b]` at `start`, if `select` is given it. */
export function selectListSlip(code: Code, start: number): Slip | undefined {
  const close = code.masked[start] === "[" ? closerOf(code, start) : undefined;
  if (close === undefined || !/\bselect\(\s*$/.test(before(code, start))) return undefined;
  const list = { start, end: close + 1 };
  const names = textOf(code, { start: start + 1, end: close }).trim();
  if (!/^[\w$]+(\s*,\s*[\w$]+)*$/.test(names)) return slipOf("selectList", list);
  const inFull = `{ ${names} }`;
  return slipOf("selectList", list, { write: `select(${inFull})`, replaces: list, inFull });
}

/** For a case of a `select`, whose name is at `span`, that is a call of `recv` or `send`. */
export function selectCaseSlip(code: Code, span: Span): Slip | undefined {
  const colon = /^\s*:\s*/.exec(after(code, span.end))?.[0];
  if (!colon) return undefined;
  const start = span.end + colon.length;
  const end = expressionEnd(code, start);
  const found = OPERATION.exec(after(code, start).slice(0, end - start));
  if (!found) return undefined;
  const open = start + found[0].length - 1;
  if (closerOf(code, open) !== end - 1) return undefined;
  const dot = open - found[2].length - 1;
  const channel = textOf(code, { start: dot - found[1].length, end: dot });
  const sends = found[2] === "send";
  const value = sends
    ? `sending(${channel}, ${textOf(code, { start: open + 1, end: end - 1 }) || "undefined"})`
    : channel;
  const needs = sends ? lacking(code, "sending", "go") : undefined;
  const write = `${textOf(code, span)}: ${value}`;
  return replacing("selectCase", { start: span.start, end }, write, needs);
}

function groupOf({ indices }: RegExpExecArray, group: number, offset: number): Span {
  const [start, end] = indices![group]!;
  return { start: offset + start, end: offset + end };
}

function textOf({ text }: Code, { start, end }: Span): string {
  return text.slice(start, end);
}
