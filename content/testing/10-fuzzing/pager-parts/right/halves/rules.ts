import { byteLength, isWhole } from "./utf8";

/** Says which rule `parts` breaks, or gives `null` for none. */
export function brokenRule(
  text: string,
  limit: number,
  parts: string[],
): string | null {
  if (parts.join("") !== text) return "the parts are not the text";
  for (const part of parts) {
    if (part === "") return "a part is empty";
    if (byteLength(part) > limit) return "a part is too long";
    if (!isWhole(part)) return "a character is cut in two";
  }
  // Not `!== 1`: the empty text fits, and has no parts.
  if (byteLength(text) <= limit && parts.length > 1) {
    return "a text that fits was cut";
  }
  return null;
}
