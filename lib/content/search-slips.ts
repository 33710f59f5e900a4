import { type SlipHelp, SLIPS } from "../engine/compile/slips/table";
import { MOST_QUERY_LENGTH } from "./search-terms";

const MOST_HITS = 4;

/** The slips that a query names. It reads signs such as `<-`, which the lessons' index leaves out. */
export function findSlips(query: string): SlipHelp[] {
  const asked = query.slice(0, MOST_QUERY_LENGTH).toLowerCase().trim().replace(/\s+/g, " ");
  const fit = ({ sought, wrong }: SlipHelp): number =>
    wrong.toLowerCase() === asked
      ? Infinity
      : sought.reduce((sum, term) => sum + (mentions(asked, term) ? term.length : 0), 0);
  return Object.values<SlipHelp>(SLIPS)
    .filter((slip) => fit(slip) > 0)
    .sort((a, b) => fit(b) - fit(a))
    .slice(0, MOST_HITS);
}

/** A term that starts or ends with a letter has to be a whole word there: `len` is not in `silent`. */
function mentions(asked: string, term: string): boolean {
  const [start, end] = [/^\w/, /\w$/].map((edge) => (edge.test(term) ? "\\b" : ""));
  return new RegExp(start + RegExp.escape(term) + end).test(asked);
}
