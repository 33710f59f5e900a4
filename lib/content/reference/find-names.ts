import { wordsOf } from "../search-terms";
import type { ReferenceEntry, ReferencePage } from "./pages";

const MOST_NAMES = 6;

export interface NameHit {
  page: ReferencePage;
  entry: ReferenceEntry;
}

/** The names that a query spells or begins: `waitgroup`, `wait group`, `sync.Mutex`, `tryLock`. */
export function findNames(pages: ReferencePage[], query: string): NameHit[] {
  const wanted = squeezed(query);
  if (!wanted) return [];
  const ranked = pages.flatMap((page) =>
    page.entries
      .flatMap((entry) => [entry, ...entry.members].filter(() => !entry.internal))
      .flatMap((entry) => {
        const rank = rankOf(wanted, page, entry);
        return rank === undefined ? [] : { page, entry, rank };
      }),
  );
  return ranked.sort((a, b) => a.rank - b.rank).slice(0, MOST_NAMES);
}

/** The least is the best: a whole name before the start of one, and an export before a member. */
function rankOf(wanted: string, page: ReferencePage, entry: ReferenceEntry): number | undefined {
  const isMember = entry.anchor !== entry.name;
  const name = squeezed(entry.name);
  const owner = squeezed(entry.anchor).slice(0, -name.length);
  // A qualifier has to be given in full, and alone it does not ask for all that is below it.
  const rests = ["", owner, page.id + owner, `go${page.id}${owner}`]
    .filter((qualifier) => wanted.startsWith(qualifier) && (qualifier || !entry.from))
    .map((qualifier) => wanted.slice(qualifier.length));
  if (rests.includes(name)) return isMember ? 1 : 0;
  if (wanted.length < 3 || !rests.some((rest) => rest && name.startsWith(rest))) return undefined;
  return isMember ? 3 : 2;
}

function squeezed(text: string): string {
  return wordsOf(text).join("").toLowerCase();
}
