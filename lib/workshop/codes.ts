import { randomInt } from "node:crypto";

/** No vowels, so no words, and nothing that looks like anything else on a projector. */
const ALPHABET = "23456789BCDFGHJKMNPQRSTVWXZ";

export function randomCode(length: number): string {
  return Array.from({ length }, () => ALPHABET[randomInt(ALPHABET.length)]).join("");
}

/** In fours, for reading out or copying by hand. */
export function grouped(code: string): string {
  return code.replace(/.{4}(?=.)/g, "$&-");
}
