import { chan, go, select, sending } from "go";
import { after, Ticker } from "go/time";
import type { Archive, Query } from "./archive";
import { KEEP_ALIVE_MS, TIMEOUT_MS } from "./archive";

/** The first lines with the word, or those found by the timeout. */
export async function search(
  archive: Archive,
  query: Query,
): Promise<string[]> {
  // Closed on every way out, to tell both tasks that nobody is left
  // to work for.
  const done = chan<void>();

  const matches = chan<string>();
  go(async () => {
    for (let page = 0; page < archive.pages; page++) {
      // Pages with no match never reach the send, so look here too.
      const state = await select({ done, default: true });
      if (state.case === "done") return;
      for (const line of await archive.read(page)) {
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
    while (true) {
      const next = await select({ tick: ticker.c, done });
      if (next.case === "done") return;
      query.keepAlive();
    }
  }, "keep-alive");

  try {
    const found: string[] = [];
    const timeout = after(TIMEOUT_MS);
    while (found.length < Math.min(query.limit, 1000)) {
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
