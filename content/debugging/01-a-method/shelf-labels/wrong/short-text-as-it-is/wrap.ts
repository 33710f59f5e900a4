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
  const whole = text.trim();
  if (whole !== "" && whole.length <= width) return [whole];
  const lines: string[] = [];
  let line = "";
  for (const word of wordsOf(text, width)) {
    if (line !== "" && line.length + 1 + word.length > width) {
      lines.push(line);
      line = word;
    } else {
      line = line === "" ? word : `${line} ${word}`;
    }
  }
  if (line !== "") lines.push(line);
  return lines;
}
