// No `g` flag: with one, `test` would start where it last left off.
const SPECIAL = /[,"\n]/;

/** Text as one field of CSV. Most need no change, and cost nothing. */
export function field(text: string): string {
  if (!SPECIAL.test(text)) return text;
  return `"${text.replaceAll('"', '""')}"`;
}

export function kilograms(grams: number): string {
  return (Math.round(grams) / 1000).toFixed(3);
}
