import { chan, go, select } from "go";
import { after, Ticker } from "go/time";
import type { Archive, Query } from "./archive";
import { KEEP_ALIVE_MS, TIMEOUT_MS } from "./archive";

/** The first lines with the word, or those found by the timeout. */
export async function search(
  archive: Archive,
  query: Query,
): Promise<string[]> {
  const found: string[] = [];
  const timeout = after(TIMEOUT_MS);
  const ticker = new Ticker(KEEP_ALIVE_MS);
  try {
    for (let page = 0; page < archive.pages; page++) {
      const lines = chan<string[]>(1);
      go(async () => lines.send(await archive.read(page)));
      let next = await select({ lines, tick: ticker.c, timeout });
      while (next.case === "tick") {
        query.keepAlive();
        next = await select({ lines, tick: ticker.c, timeout });
      }
      if (next.case === "timeout") return found;
      for (const line of next.value ?? []) {
        if (line.includes(query.word)) found.push(line);
        if (found.length === query.limit) return found;
      }
    }
    return found;
  } finally {
    ticker.stop();
  }
}
