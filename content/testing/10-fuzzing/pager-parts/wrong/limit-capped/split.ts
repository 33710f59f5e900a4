import { byteLength } from "./utf8";

/** Cuts text into parts of at most `limit` bytes (4 or more). */
export function split(text: string, limit: number): string[] {
  const parts: string[] = [];
  let part = "";
  // Unlike an index, for-of gives whole characters.
  for (const next of text) {
    // What one cut leaves over may still have no room for `next`.
    while (byteLength(part + next) > Math.min(limit, 160)) {
      // Cut after the last space, if there is one.
      const cut = part.lastIndexOf(" ") + 1 || part.length;
      parts.push(part.slice(0, cut));
      part = part.slice(cut);
    }
    part += next;
  }
  if (part !== "") parts.push(part);
  return parts;
}
