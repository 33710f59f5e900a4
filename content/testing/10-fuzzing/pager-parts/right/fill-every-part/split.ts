import { byteLength } from "./utf8";

export function split(text: string, limit: number): string[] {
  const parts: string[] = [];
  let room = 0;
  for (const character of text) {
    const size = byteLength(character);
    if (size > room) {
      parts.push("");
      room = limit;
    }
    parts[parts.length - 1] += character;
    room -= size;
  }
  return parts;
}
