function needsQuotes(text: string): boolean {
  const special = new Set([",", '"', "\n"]);
  return text.split("").some((letter) => special.has(letter));
}

/** Text as one field of CSV. */
export function field(text: string): string {
  if (!needsQuotes(text)) return text;
  return `"${text.replaceAll('"', '""')}"`;
}

export function kilograms(grams: number): string {
  return (grams / 1000).toFixed(3);
}
