import { byteLength, isWhole } from "./utf8";

/** Says which rule `parts` breaks, or gives `null` if it breaks none. */
export function brokenRule(
  text: string,
  limit: number,
  parts: string[],
): string | null {
  let rest = text;
  for (const part of parts) {
    const size = byteLength(part);
    if (size < 1 || size > limit) return `a part of ${size} bytes`;
    if (!rest.startsWith(part) || !isWhole(part)) return "a bad part";
    if (part !== text && byteLength(text) <= limit) return "cut early";
    rest = rest.slice(part.length);
  }
  return rest === "" ? null : "text is missing";
}
