import { describeMismatch, differences, show } from "go/internal";
import { lineDiff } from "./line-diff";

const WIDTH = 60;
const MAX_DEPTH = 8;
const MAX_LINES = 2000;
/** What a reader would miss at the end of a line, or anywhere in it. */
const INVISIBLE = /\s$|[\0-\x08\x0b-\x1f\x7f]/;

/** A value on one line. */
export function brief(value: unknown): string {
  return show(value).replace(/\n\s*/g, " ");
}

/** What a container holds, in an order that does not depend on how it was filled. */
function partsOf(value: object): [label: string, part: unknown][] | undefined {
  if (Array.isArray(value)) return Array.from(value.slice(0, MAX_LINES), (part) => ["", part]);
  let parts: [string, unknown][];
  if (value instanceof Map) parts = [...value].map(([key, part]) => [`${brief(key)} => `, part]);
  else if (Object.prototype.toString.call(value) !== "[object Object]") return undefined;
  else parts = Object.entries(value).map(([key, part]) => [`${key}: `, part]);
  return parts.sort(([a], [b]) => (a < b ? -1 : 1));
}

/** Lays a value out with one part a line, down to the parts that are short. */
function layOut(value: unknown, label = "", above: unknown[] = [], lines: string[] = []): string[] {
  if (lines.length >= MAX_LINES) return lines;
  const margin = "  ".repeat(above.length);
  const text = brief(value);
  const opens = text.length > WIDTH && above.length < MAX_DEPTH && !above.includes(value);
  const parts = opens && typeof value === "object" && value ? partsOf(value) : undefined;
  if (parts) {
    const isList = Array.isArray(value);
    const kind = /^[\w$]+/.exec(text)?.[0];
    lines.push(`${margin}${label}${kind ? `${kind} ` : ""}${isList ? "[" : "{"}`);
    for (const [name, part] of parts) layOut(part, name, [...above, value], lines);
    lines.push(margin + (isList ? "]" : "}"));
  } else lines.push(margin + label + text);
  return lines;
}

function textDiff(got: string, want: string): string {
  const rows = lineDiff(got.split("\n"), want.split("\n")).map((row) => {
    const [mark, line] = [row[0], row.slice(2)];
    return mark !== " " && (line === "" || INVISIBLE.test(line)) ? `${mark} ${show(line)}` : row;
  });
  return ["the texts differ (-want +got)", ...rows].join("\n");
}

/** Long lines can be cut short before they differ, so this shows them from just before that. */
function longLineDiff(got: string, want: string): string {
  let at = 0;
  while (got[at] === want[at]) at++;
  const from = Math.max(at - WIDTH / 3, 0);
  const part = (text: string): string =>
    (from > 0 ? "…" : "") +
    show(text.slice(from, from + WIDTH)) +
    (from + WIDTH < text.length ? "…" : "");
  return `the texts differ at index ${at}\ngot:  ${part(got)}\nwant: ${part(want)}`;
}

/** How two values differ, or nothing if they are deeply equal. */
export function mismatch(got: unknown, want: unknown): string | undefined {
  const found = differences(got, want);
  if (found.length === 0) return undefined;
  if (typeof got === "string" && typeof want === "string") {
    if (got.includes("\n") || want.includes("\n")) return textDiff(got, want);
    if (Math.max(got.length, want.length) > WIDTH) return longLineDiff(got, want);
  }
  const [gotLines, wantLines] = [layOut(got), layOut(want)];
  const rows = gotLines.length > 1 && wantLines.length > 1 ? lineDiff(gotLines, wantLines) : [];
  const isWhole = Math.max(gotLines.length, wantLines.length) < MAX_LINES;
  if (rows.length === 0 || !isWhole) return describeMismatch(got, want, found);
  return ["the values differ (-want +got)", ...rows].join("\n");
}
