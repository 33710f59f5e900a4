import { chan, go, select } from "go";
import { after, Ticker } from "go/time";
import type { Archive, Query } from "./archive";
import { KEEP_ALIVE_MS, TIMEOUT_MS } from "./archive";

/** The first lines with the word, or those found by the timeout. */
export async function search(
  archive: Archive,
  query: Query,
): Promise<string[]> {
  const matches = chan<string>();
  go(async () => {
    for (let page = 0; page < archive.pages; page++) {
      for (const line of await archive.read(page)) {
        if (line.includes(query.word)) await matches.send(line);
      }
    }
    matches.close();
  }, "scanner");

  const ticker = new Ticker(KEEP_ALIVE_MS);
  go(async () => {
    for await (const _ of ticker.c) query.keepAlive();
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
  }
}
