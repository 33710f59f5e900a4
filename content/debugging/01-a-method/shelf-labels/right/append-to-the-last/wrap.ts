/** The words of `text`, with any that cannot fit a line cut up. */
function wordsOf(text: string, width: number): string[] {
  const words: string[] = [];
  for (const word of text.split(" ")) {
    for (let at = 0; at < word.length; at += width) {
      words.push(word.slice(at, at + width));
    }
  }
  return words;
}

/** Breaks `text` into lines of at most `width` characters. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of wordsOf(text, width)) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + word.length < width) {
      lines[last] += ` ${word}`;
    } else {
      lines.push(word);
    }
  }
  return lines;
}
