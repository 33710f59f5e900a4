/** Only the start of a longer query is read. */
export const MOST_QUERY_LENGTH = 120;

export const WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu;

/** Where one part of `WaitGroup` or `RWMutex` ends and the next begins. */
const HUMP = /(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u;

/** They make a question of a query, and say nothing of what is sought. */
const FILLERS = new Set(
  "a an and are can do does how i in is it my of on or the to what when why with".split(" "),
);

export function wordsOf(text: string): string[] {
  return text.match(WORD) ?? [];
}

/** A word without its case, its accents or the s of a plural. */
export function termOf(word: string): string {
  const folded = word.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return folded.replace(/(?<=..[^s])s$/, "");
}

/** Guesses at the other forms of an English verb. Those that are no words simply find nothing. */
export function otherFormsOf(term: string): string[] {
  const [, stem, ending] = /^(.{3,}?)(ing|ed|e)?$/.exec(term) ?? [];
  if (!stem) return [];
  const doubled = stem + stem.at(-1);
  const forms = [`${stem}ing`, `${stem}ed`];
  if (!ending) forms.push(`${doubled}ing`, `${doubled}ed`);
  else if (ending !== "e") forms.push(stem, `${stem}e`, stem.replace(/(.)\1$/, "$1"));
  return [...new Set(forms)].filter((form) => form !== term);
}

export function partsOf(word: string): string[] {
  return word.split(HUMP);
}

/** A word is found by the whole of it, and an identifier by each of its parts too. */
export function indexTerms(word: string): string[] {
  return [...new Set([word, ...partsOf(word)].map(termOf))];
}

export function queryTerms(query: string): string[] {
  const words = wordsOf(query.slice(0, MOST_QUERY_LENGTH));
  const telling = words.filter((word) => !FILLERS.has(word.toLowerCase()));
  return [...new Set((telling.length > 0 ? telling : words).map(termOf))];
}
