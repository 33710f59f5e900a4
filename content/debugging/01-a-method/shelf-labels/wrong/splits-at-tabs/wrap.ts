/** The words of `text`, with any that cannot fit a line cut up. */
function wordsOf(text: string, width: number): string[] {
  const words: string[] = [];
  for (const word of text.split(/\s/)) {
    for (let at = 0; at < word.length; at += width) {
      words.push(word.slice(at, at + width));
    }
  }
  return words;
}

/** Breaks `text` into lines of at most `width` characters. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  let line = "";
  for (const word of wordsOf(text, width)) {
    // Measure the line that would be printed, space and all. No word
    // is wider than a line, so a first word always fits.
    const longer = line === "" ? word : `${line} ${word}`;
    if (longer.length > width) {
      lines.push(line);
      line = word;
    } else {
      line = longer;
    }
  }
  if (line !== "") lines.push(line);
  return lines;
}
