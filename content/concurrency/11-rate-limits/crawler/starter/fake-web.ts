import { Atomic } from "go/atomic";
import type { T } from "go/testing";
import { now, since, sleep } from "go/time";
import { crawl } from "./crawl";
import { CONNECTIONS, GAP_MS, hostOf } from "./web";

export interface Page {
  url: string;
  ms: number;
  links?: string[];
  missing?: boolean;
}

interface Request extends Page {
  start: number;
  end: number;
}

/** How long a crawler may leave a host idle for no reason. */
const SLACK_MS = 100;

/** Crawls these pages from the first, and checks what each host saw. */
export async function checkCrawl(t: T, pages: Page[]): Promise<void> {
  t.helper();
  const began = now();
  const starts = pages.map(() => new Atomic(-1));
  const found = await crawl(pages[0].url, async (url) => {
    const i = pages.findIndex((page) => page.url === url);
    if (starts[i].swap(since(began)) >= 0) {
      t.fatal(`${url} was fetched twice.`);
    }
    await sleep(pages[i].ms);
    if (pages[i].missing) throw new Error("404 Not Found");
    return [...(pages[i].links ?? [])];
  });

  const want = pages
    .filter((page) => !page.missing)
    .map((page) => page.url);
  if (!t.equal([...found].sort(), want.sort(), "the pages found"))
    return;

  const log = pages.map((page, i): Request => {
    const start = starts[i].load();
    return { ...page, start, end: start + page.ms };
  });
  log.sort((a, b) => a.start - b.start);
  const knownAt = new Map([[pages[0].url, 0]]);
  for (const { links = [], end } of log) {
    for (const url of links) {
      knownAt.set(url, Math.min(end, knownAt.get(url) ?? end));
    }
  }
  for (const host of new Set(log.map(({ url }) => hostOf(url)))) {
    const fault = faultOf(
      log.filter(({ url }) => hostOf(url) === host),
      knownAt,
    );
    if (fault) t.error(`${host} ${fault}.`);
  }
}

function faultOf(
  requests: Request[],
  knownAt: Map<string, number>,
): string | undefined {
  let last = -Infinity;
  const ends: number[] = [];
  for (const [i, { start, end }] of requests.entries()) {
    if (start - last < GAP_MS) {
      return `was asked too often: at ${last} and ${start} ms`;
    }
    const freeAt = ends.sort((a, b) => b - a)[CONNECTIONS - 1] ?? 0;
    if (start < freeAt) {
      return `had over ${CONNECTIONS} requests open at ${start} ms`;
    }
    const waiting = requests
      .slice(i)
      .map(({ url }) => knownAt.get(url)!);
    const due = Math.max(last + GAP_MS, freeAt, Math.min(...waiting));
    if (start > due + SLACK_MS) {
      return `was needlessly idle from ${due} to ${start} ms`;
    }
    last = start;
    ends.push(end);
  }
}
