import { split } from "./split";

/** Says which rule `parts` breaks, or gives `null` if it breaks none. */
export function brokenRule(
  text: string,
  limit: number,
  parts: string[],
): string | null {
  const same =
    JSON.stringify(parts) === JSON.stringify(split(text, limit));
  return same ? null : "not what split gives";
}
