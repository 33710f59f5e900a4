import jsTokens from "js-tokens";

/** A file's text, ready for patterns that must not match what is only quoted. */
export interface Code {
  path: string;
  text: string;
  /** As long as `text`, with blanks for comments and for the insides of strings and regular expressions. */
  masked: string;
}

export interface Span {
  start: number;
  end: number;
}

/** A name with any properties, indexes and simple calls after it: the source of a pattern. */
export const OPERAND = String.raw`[A-Za-z_$][\w$]*(?:\??\.#?[\w$]+|\[[^\]\n]*\]|\((?:[^()\n]|\([^()\n]*\))*\)|!(?!=))*`;

/** Patterns are tried only on lines that a person could have typed, which bounds their time. */
const LONGEST_LINE = 400;

const blank = (text: string): string => text.replace(/[^\n]/g, " ");

/** It takes any text, since most slips are syntax errors. */
export function readCode(path: string, text: string): Code {
  let masked = "";
  try {
    for (const { type, value } of jsTokens(text)) {
      if (type.endsWith("Comment")) masked += blank(value);
      else if (/String|Template|RegularExpression/.test(type) && value.length > 2)
        masked += value[0] + blank(value.slice(1, -1)) + value.at(-1);
      else masked += value;
    }
  } catch (error) {
    // One token can be too long for a regular expression. What follows it goes unread.
    if (!(error instanceof RangeError)) throw error;
  }
  return { path, text, masked: masked + blank(text.slice(masked.length)) };
}

export interface Line {
  /** From 1. */
  number: number;
  start: number;
  masked: string;
}

export function linesOf({ masked }: Code): Line[] {
  let next = 0;
  return masked.split("\n").map((line, index) => {
    const start = next;
    next += line.length + 1;
    return { number: index + 1, start, masked: line.length > LONGEST_LINE ? "" : line.trimEnd() };
  });
}

/** The line and the column of an offset, both from 1. */
export function placeOf({ text }: Code, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}

/** The code before an offset, back to the start of its line at most. */
export function before({ masked }: Code, offset: number): string {
  return masked
    .slice(Math.max(0, offset - LONGEST_LINE), offset)
    .split("\n")
    .at(-1)!;
}

/** The code from an offset to the end of its line at most. */
export function after({ masked }: Code, offset: number): string {
  return masked.slice(offset, offset + LONGEST_LINE).split("\n")[0];
}

/** Where the bracket at `open` is closed. */
export function closerOf({ masked }: Code, open: number): number | undefined {
  for (let at = open, depth = 0; at < masked.length; at++) {
    if ("([{".includes(masked[at])) depth++;
    else if (")]}".includes(masked[at]) && --depth === 0) return at;
  }
  return undefined;
}

/** Where the bracket at `close` was opened. */
export function openerOf({ masked }: Code, close: number): number | undefined {
  for (let at = close, depth = 0; at >= 0; at--) {
    if (")]}".includes(masked[at])) depth++;
    else if ("([{".includes(masked[at]) && --depth === 0) return at;
  }
  return undefined;
}

/** Where the expression that starts at `start` ends: at a separator, or with its line or its brackets. */
export function expressionEnd(code: Code, start: number): number {
  const { masked } = code;
  let end = start;
  for (let at = start; at < masked.length && !/[;,)\]}\n]/.test(masked[at]); at++) {
    if ("([{".includes(masked[at])) at = closerOf(code, at) ?? at;
    if (/\S/.test(masked[at])) end = at + 1;
  }
  return end;
}
