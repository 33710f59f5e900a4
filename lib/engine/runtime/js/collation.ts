/**
 * `localeCompare`, in English order for every locale. QuickJS's own compares code points, which puts
 * "Leeks" before "eggs". As in Unicode's collation, letters count first, then accents, then case.
 */

interface Options {
  numeric?: boolean;
  sensitivity?: "base" | "accent" | "case" | "variant";
}

/** These come before the letters, and the letters of other scripts go by code point. */
const SIGNS = "\t\n\v\f\r _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$£0123456789";
/** The commonest combining accents. Any others follow them. */
const ACCENTS = "\u0301\u0300\u0306\u0302\u030c\u030a\u0308\u030b\u0303\u0307\u0327\u0328\u0304";

/** A weight of each level for each character. */
type Key = [letters: number[], accents: number[], cases: number[]];

function weightIn(order: string, character: string): number {
  const at = order.indexOf(character);
  return 1 + (at >= 0 ? at : order.length + character.codePointAt(0)!);
}

function keyOf(text: string, isNumeric: boolean): Key {
  const [letters, accents, cases]: Key = [[], [], []];
  for (const part of text.normalize("NFD").match(isNumeric ? /\d+|./gsu : /./gsu) ?? []) {
    if (part >= "\u0300" && part <= "\u036f") {
      accents.push(weightIn(ACCENTS, part));
      continue;
    }
    const lower = part.toLowerCase();
    if (isNumeric && /\d/.test(part)) {
      const digits = part.replace(/^0+/, "");
      letters.push(weightIn(SIGNS, "0"), digits.length);
      for (const digit of digits) letters.push(Number(digit));
    } else letters.push(weightIn(SIGNS, lower));
    accents.push(0);
    cases.push(Number(lower !== part));
  }
  return [letters, accents, cases];
}

function compare(ours: number[], theirs: number[]): number {
  for (let at = 0; at < ours.length && at < theirs.length; at++)
    if (ours[at] !== theirs[at]) return Math.sign(ours[at] - theirs[at]);
  return Math.sign(ours.length - theirs.length);
}

export function localeCompare(
  this: unknown,
  other: unknown,
  _locale?: unknown,
  { numeric = false, sensitivity = "variant" }: Options = {},
): number {
  const [ours, theirs] = [keyOf(`${this}`, numeric), keyOf(`${other}`, numeric)];
  const seesAccents = sensitivity === "accent" || sensitivity === "variant";
  const seesCase = sensitivity === "case" || sensitivity === "variant";
  return (
    compare(ours[0], theirs[0]) ||
    (seesAccents ? compare(ours[1], theirs[1]) : 0) ||
    (seesCase ? compare(ours[2], theirs[2]) : 0)
  );
}
