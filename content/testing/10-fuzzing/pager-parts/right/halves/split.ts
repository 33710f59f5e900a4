import { byteLength } from "./utf8";

/** Halves whatever does not fit. One character always does. */
export function split(text: string, limit: number): string[] {
  if (text === "") return [];
  if (byteLength(text) <= limit) return [text];
  const characters = [...text];
  const middle = characters.length >> 1;
  return [
    ...split(characters.slice(0, middle).join(""), limit),
    ...split(characters.slice(middle).join(""), limit),
  ];
}
