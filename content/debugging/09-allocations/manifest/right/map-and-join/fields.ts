const special = new Set([",", '"', "\n"]);

function needsQuotes(text: string): boolean {
  for (const letter of text) if (special.has(letter)) return true;
  return false;
}

/** Text as one field of CSV. */
export function field(text: string): string {
  if (!needsQuotes(text)) return text;
  return `"${text.replaceAll('"', '""')}"`;
}

export function kilograms(grams: number): string {
  return (grams / 1000).toFixed(3);
}
