import { chan, go, select } from "go";
import { background, withTimeout } from "go/context";
import { after } from "go/time";
import type { Archive, Query } from "./archive";
import { KEEP_ALIVE_MS, TIMEOUT_MS } from "./archive";

export async function search(
  archive: Archive,
  query: Query,
): Promise<string[]> {
  const [ctx, cancel] = withTimeout(background(), TIMEOUT_MS);
  // With room for every page, the scanner never waits to send.
  const pages = chan<string[]>(archive.pages);
  go(async () => {
    for (let page = 0; page < archive.pages && !ctx.err(); page++) {
      await pages.send(await archive.read(page));
    }
  });

  const found: string[] = [];
  let beat = after(KEEP_ALIVE_MS);
  let left = archive.pages;
  while (left > 0 && found.length < query.limit) {
    const next = await select({ pages, beat, over: ctx.done() });
    if (next.case === "over") break;
    if (next.case === "beat") {
      query.keepAlive();
      beat = after(KEEP_ALIVE_MS);
    } else {
      found.push(
        ...next.value!.filter((line) => line.includes(query.word)),
      );
      left--;
    }
  }
  cancel();
  return found.slice(0, query.limit);
}
