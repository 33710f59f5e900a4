import { partsOf, termOf, WORD } from "./search-terms";

/** Text in pieces, and never markup, so that nothing in a lesson or a query can become any. */
export type MarkedText = { text: string; marked: boolean }[];

const LENGTH = 200;
/** How much is shown before the first match. */
const LEAD = 50;

interface Match {
  start: number;
  end: number;
  term: string;
}

/** The whole of a text, with the words that give one of `terms` marked. */
export function markTerms(text: string, terms: ReadonlySet<string>): MarkedText {
  const pieces: MarkedText = [];
  let at = 0;
  for (const { start, end } of matchesIn(text, terms)) {
    pieces.push({ text: text.slice(at, start), marked: false });
    pieces.push({ text: text.slice(start, (at = end)), marked: true });
  }
  return [...pieces, { text: text.slice(at), marked: false }].filter((piece) => piece.text);
}

/** The stretch of a text that has the most of `terms`, or else its start. */
export function excerptOf(whole: string, terms: ReadonlySet<string>): MarkedText {
  const text = whole.replace(/\s+/g, " ").trim();
  const matches = matchesIn(text, terms);
  let best = { start: 0, variety: 0 };
  for (const { start } of matches) {
    const near = matches.filter((each) => each.start >= start && each.end <= start + LENGTH - LEAD);
    const variety = new Set(near.map(({ term }) => term)).size;
    if (variety > best.variety) best = { start, variety };
  }
  const from = startBefore(text, best.start);
  const space = text.lastIndexOf(" ", from + LENGTH);
  const to = from + LENGTH < text.length && space > best.start ? space : from + LENGTH;
  const midSentence = from > 0 && !/[.?!] $/.test(text.slice(0, from));
  const shown = (midSentence ? "… " : "") + text.slice(from, to) + (to < text.length ? " …" : "");
  return markTerms(shown, terms);
}

/** The start of the sentence if that is near, and else of a word. */
function startBefore(text: string, match: number): number {
  if (match <= LEAD) return 0;
  const lead = text.slice(match - LEAD, match);
  const gap = /^.*[.?!] /.exec(lead) ?? /^\S* /.exec(lead);
  return gap ? match - LEAD + gap[0].length : match;
}

function matchesIn(text: string, terms: ReadonlySet<string>): Match[] {
  const matches: Match[] = [];
  for (const { 0: word, index } of text.matchAll(WORD)) {
    let start = index;
    for (const part of terms.has(termOf(word)) ? [word] : partsOf(word)) {
      const term = termOf(part);
      if (terms.has(term)) matches.push({ start, end: start + part.length, term });
      start += part.length;
    }
  }
  return matches;
}
