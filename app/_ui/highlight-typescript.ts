import type { HighlightedLines } from "@/lib/content/highlight";

const KEYWORDS =
  `abstract as async await boolean break case catch class const continue declare default
  delete do else enum export extends false finally for from function if implements import in
  instanceof interface keyof let never new null number of private protected public readonly return
  satisfies static string super switch this throw true try type typeof undefined unknown using var
  void while yield`.split(/\s+/);

/** By kind, in the order in which they are tried. What is left open runs on, as it does while it is typed. */
const PATTERNS = {
  comment: /\/\/.*|\/\*[^]*?(?:\*\/|$)/,
  string: /"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|`(?:\\[^]|[^`\\])*`?/,
  // A slash divides, unless it stands where a value is due.
  regex: /\/(?<=(?:[(,=:[!&|?]|=>|return) ?\/)(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\/[a-z]*/,
  constant: /\d[\w.]*/,
  keyword: new RegExp(`(?<!(?<!\\.)\\.)(?:${KEYWORDS.join("|")})(?![\\p{ID_Continue}$])`, "u"),
  function: /\p{Lu}[\p{ID_Continue}$]*|[\p{ID_Continue}$]+(?=\(|<[\w[\] |]*>\()/u,
  name: /[\p{ID_Continue}$]+/u,
};

const KINDS = Object.keys(PATTERNS);
const TOKEN = new RegExp(
  Object.values(PATTERNS)
    .map(({ source }) => `(${source})`)
    .join("|"),
  "gu",
);

/**
 * Colours code as it is typed, where the server's highlighter is out of reach and Monaco too heavy.
 * It goes by words, and parses nothing. A line's tokens always add up to the line.
 */
export function highlightTypeScript(code: string): HighlightedLines {
  const lines: HighlightedLines = [[]];
  function add(text: string, kind?: string): void {
    for (const [index, part] of text.split("\n").entries()) {
      if (index > 0) lines.push([]);
      if (part) lines.at(-1)!.push(kind ? [part, kind] : [part]);
    }
  }

  let end = 0;
  for (const match of code.matchAll(TOKEN)) {
    const kind = KINDS.find((_, index) => match[index + 1]);
    if (kind === "name") continue;
    add(code.slice(end, match.index));
    add(match[0], kind === "regex" ? "string" : kind);
    end = match.index + match[0].length;
  }
  add(code.slice(end));
  return lines;
}
