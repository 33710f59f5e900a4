import MiniSearch, { type Query, type SearchResult } from "minisearch";
import { setImmediate } from "node:timers/promises";
import type { Library, Place } from "./library";
import { excerptOf, type MarkedText, markTerms } from "./search-excerpt";
import { indexTerms, otherFormsOf, queryTerms, wordsOf } from "./search-terms";

const MOST_HITS = 30;
/** More would push the other lessons off the page. */
const MOST_HITS_A_LESSON = 3;

const BOOSTS = { heading: 2.5, text: 1, code: 0.3, lessonTitle: 0.5 };
/** For a word of the title, which is the heading of a lesson's first section. */
const TITLE_BOOST = 3;

/** A section of a lesson. The one before the first heading stands for the lesson itself. */
export interface SearchHit {
  course: { id: string; title: string };
  lesson: { id: string; title: string };
  /** Empty for the lesson itself. */
  anchor: string;
  heading: MarkedText;
  excerpt: MarkedText;
  excerptIsCode: boolean;
}

export interface SearchResults {
  hits: SearchHit[];
  /** No section has every word, so these have only some. */
  partial: boolean;
}

type Source = Pick<Library, "places" | "outline">;

interface IndexedSection extends Record<keyof typeof BOOSTS, string> {
  id: number;
  place: Place;
  anchor: string;
  /** Only the first section has any. */
  titleTerms: string[];
}

interface Index {
  sections: IndexedSection[];
  terms: MiniSearch<IndexedSection>;
}

const indexes = new WeakMap<Source, { madeFrom: string[]; index: Promise<Index> }>();

/** The sections of a library's lessons that best fit a query, the best first. */
export async function searchLessons(library: Source, query: string): Promise<SearchResults> {
  const wanted = queryTerms(query);
  if (wanted.length === 0) {
    // Someone is about to type. If this fails, their search will say so.
    indexOf(library).catch(() => {});
    return { hits: [], partial: false };
  }
  const { sections, terms } = await indexOf(library);
  const queries = wanted.map((term) => queryFor(term, terms));
  const search = (combineWith: "AND" | "OR"): SearchResult[] =>
    terms.search({ queries, combineWith }).filter(matchesInItself);
  const complete = search("AND");
  const results = complete.length > 0 ? complete.sort(byScorePerTerm) : search("OR");

  const counts = new Map<Place, number>();
  const hits = results
    .filter(({ id }) => {
      const { place } = sections[id];
      return counts.set(place, (counts.get(place) ?? 0) + 1).get(place)! <= MOST_HITS_A_LESSON;
    })
    .slice(0, MOST_HITS)
    .map((result) => hitOf(sections[result.id], result));
  return { hits, partial: hits.length > 0 && complete.length === 0 };
}

/** A word is taken for a typo only if no lesson has it: `lock` should not find `clock`. */
function queryFor(term: string, terms: Index["terms"]): Query {
  const mostEdits = term.length >= 5 ? 2 : term.length >= 4 ? 1 : 0;
  const otherForms: Query = {
    queries: otherFormsOf(term),
    combineWith: "OR",
    boostTerm: () => 0.5,
  };
  for (let fuzzy = 0; ; fuzzy++) {
    const typed: Query = { queries: [term], prefix: term.length > 1, fuzzy };
    const query: Query = { combineWith: "OR", queries: [typed, otherForms] };
    if (fuzzy === mostEdits || terms.search(query).length > 0) return query;
  }
}

/** MiniSearch multiplies by how many terms match, which would favour one word in many forms. */
function byScorePerTerm(a: SearchResult, b: SearchResult): number {
  return b.score / b.queryTerms.length - a.score / a.queryTerms.length;
}

/** The lesson's title can supply a word, as in "channels closing", but cannot make a hit alone. */
function matchesInItself({ match }: SearchResult): boolean {
  return Object.values(match).some((fields) => fields.some((field) => field !== "lessonTitle"));
}

function hitOf(section: IndexedSection, { match }: SearchResult): SearchHit {
  const { course, lesson } = section.place;
  const terms = new Set(Object.keys(match));
  const countIn = (field: string): number =>
    Object.values(match).filter((fields) => fields.includes(field)).length;
  const excerptIsCode = countIn("code") > 0 && countIn("text") === 0;
  return {
    course: { id: course.id, title: course.title },
    lesson: { id: lesson.id, title: lesson.title },
    anchor: section.anchor,
    heading: markTerms(section.heading, terms),
    excerpt: excerptOf(excerptIsCode ? section.code : section.text, terms),
    excerptIsCode,
  };
}

async function indexOf(library: Source): Promise<Index> {
  const places = (await library.places()).filter(({ lesson }) => !lesson.error);
  const madeFrom = places.flatMap(({ course, lesson }) => [
    ...[course.id, course.title],
    ...[lesson.id, lesson.text],
  ]);
  const known = indexes.get(library);
  const isSame =
    known?.madeFrom.length === madeFrom.length &&
    known.madeFrom.every((each, at) => each === madeFrom[at]);
  if (isSame) return known.index;
  const index = buildIndex(library, places);
  indexes.set(library, { madeFrom, index });
  return index;
}

async function buildIndex(library: Source, places: Place[]): Promise<Index> {
  const sections: IndexedSection[] = [];
  const terms = new MiniSearch<IndexedSection>({
    fields: Object.keys(BOOSTS),
    tokenize: wordsOf,
    processTerm: indexTerms,
    searchOptions: {
      boost: BOOSTS,
      boostDocument: (id: number, term) =>
        sections[id].titleTerms.includes(term) ? TITLE_BOOST : 1,
      // A query comes as terms already.
      tokenize: (term) => [term],
      processTerm: (term) => term,
    },
  });
  for (const place of places) {
    const { title, summary } = place.lesson;
    for (const [at, section] of library.outline(place.lesson).sections.entries()) {
      const own =
        at === 0
          ? {
              heading: title,
              lessonTitle: "",
              text: `${summary.replaceAll("`", "")} ${section.text}`,
            }
          : { lessonTitle: title };
      const titleTerms = at === 0 ? wordsOf(title).flatMap(indexTerms) : [];
      sections.push({ id: sections.length, place, titleTerms, ...section, ...own });
      terms.add(sections.at(-1)!);
    }
    // Parsing every lesson at one go would hold up the server's other requests.
    await setImmediate();
  }
  return { sections, terms };
}
