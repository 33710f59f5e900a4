import type { Metadata } from "next";
import type { ReactNode } from "react";
import pages from "@/.build/reference.json";
import { findNames } from "@/lib/content/reference/find-names";
import { searchLessons, type SearchResults } from "@/lib/content/search";
import { MOST_QUERY_LENGTH } from "@/lib/content/search-terms";
import { findSlips } from "@/lib/content/search-slips";
import { plural } from "@/lib/engine/format";
import { services } from "@/lib/server/services";
import { LessonHits, NameHits, SlipHits } from "../_site/search/hits";
import { SearchForm } from "../_site/search/search-form";
import styles from "../_site/search/search.module.css";
import { type QueryProps, queryValue } from "../_server/query";

// Without the query, or a screen reader would announce a new page at every key.
export const metadata: Metadata = { title: "Search" };

export default async function SearchPage(props: QueryProps): Promise<ReactNode> {
  const given = (await queryValue(props, "q")) ?? "";
  const query = given.slice(0, MOST_QUERY_LENGTH);
  const results = await searchLessons(services().library, query);
  const names = findNames(pages, query);
  const slips = findSlips(query);
  return (
    <div className={styles.page}>
      <h1>Search</h1>
      <SearchForm query={query} mostLength={MOST_QUERY_LENGTH} />
      <p role="status" className={styles.status}>
        {summaryOf(query.trim(), results, names.length + slips.length)}
      </p>
      {slips.length > 0 && <SlipHits hits={slips} />}
      {names.length > 0 && <NameHits hits={names} />}
      {results.hits.length > 0 && <LessonHits hits={results.hits} />}
    </div>
  );
}

function summaryOf(query: string, { hits, partial }: SearchResults, others: number): string {
  if (!query) return "Look for an idea, such as “deadlock”, or a name, such as “WaitGroup”.";
  const count = hits.length + others;
  if (count === 0) return `Nothing was found for “${query}”. Try another word.`;
  const caveat = partial ? " No section has every word, so these have only some." : "";
  return `Showing ${plural(count, "result")} for “${query}”.${caveat}`;
}
