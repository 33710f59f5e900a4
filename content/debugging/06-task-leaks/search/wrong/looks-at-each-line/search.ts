import { chan, go, select, sending } from "go";
import { after, Ticker } from "go/time";
import type { Archive, Query } from "./archive";
import { KEEP_ALIVE_MS, TIMEOUT_MS } from "./archive";

/** The first lines with the word, or those found by the timeout. */
export async function search(
  archive: Archive,
  query: Query,
): Promise<string[]> {
  const matches = chan<string>();
  const done = chan<void>();
  const over = async () =>
    (await select({ done, default: true })).case === "done";
  go(async () => {
    for (let page = 0; page < archive.pages; page++) {
      for (const line of await archive.read(page)) {
        if (await over()) return;
        if (!line.includes(query.word)) continue;
        const next = await select({
          sent: sending(matches, line),
          done,
        });
        if (next.case === "done") return;
      }
    }
    matches.close();
  }, "scanner");

  const ticker = new Ticker(KEEP_ALIVE_MS);
  go(async () => {
    while ((await select({ tick: ticker.c, done })).case === "tick") {
      query.keepAlive();
    }
  }, "keep-alive");

  try {
    const found: string[] = [];
    const timeout = after(TIMEOUT_MS);
    while (found.length < query.limit) {
      const next = await select({ match: matches, timeout });
      if (next.case === "timeout" || !next.ok) break;
      found.push(next.value);
    }
    return found;
  } finally {
    ticker.stop();
    done.close();
  }
}
