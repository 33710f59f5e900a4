/** The size of the text in UTF-8: from 1 to 4 bytes a character. */
export function byteLength(text: string): number {
  let bytes = 0;
  for (const character of text) {
    const code = character.codePointAt(0)!;
    bytes +=
      code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
  }
  return bytes;
}

/**
 * A character such as 😀 takes two places in a string. This is false
 * if the text has one of the two without the other.
 */
export function isWhole(text: string): boolean {
  return !/\p{Surrogate}/u.test(text);
}
