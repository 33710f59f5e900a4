const SPECIAL = /[,"\n]/;

function needsQuotes(text: string): boolean {
  return SPECIAL.test(text);
}

/** Text as one field of CSV. */
export function field(text: string): string {
  if (!needsQuotes(text)) return text;
  if (!text.includes('"')) return '"' + text + '"';
  let quoted = '"';
  for (let i = 0; i < text.length; i++)
    quoted += text[i] === '"' ? '""' : text[i];
  return quoted + '"';
}

export function kilograms(grams: number): string {
  return (grams / 1000).toFixed(3);
}
