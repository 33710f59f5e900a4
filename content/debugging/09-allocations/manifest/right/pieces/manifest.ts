import type { Parcel } from "./parcel";

function put(pieces: string[], text: string): void {
  if (text.includes(",") || text.includes('"') || text.includes("\n")) {
    pieces.push('"', text.replaceAll('"', '""'), '"', ",");
  } else {
    pieces.push(text, ",");
  }
}

export function manifest(parcels: Parcel[]): string {
  const pieces = ["code,town,contents,kg\n"];
  for (const { code, town, contents, grams } of parcels) {
    for (const text of [code, town, contents]) put(pieces, text);
    pieces.push((grams / 1000).toFixed(3), "\n");
  }
  return pieces.join("");
}
