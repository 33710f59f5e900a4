import { field, kilograms } from "./fields";
import type { Parcel } from "./parcel";

const HEADING = "code,town,contents,kg\n";

function line({ code, town, contents, grams }: Parcel): string {
  const fields = [field(code), field(town), field(contents)];
  return `${fields.join(",")},${kilograms(grams)}\n`;
}

/** The lorry's load as CSV: a heading, and a line for each parcel. */
export function manifest(parcels: Parcel[]): string {
  const lines = [HEADING];
  for (const parcel of parcels) lines.push(line(parcel));
  return lines.join("");
}
