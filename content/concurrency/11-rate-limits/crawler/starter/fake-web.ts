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
  const places = new Map(pages.map(({ url }, i) => [url, i]));
  const found = await crawl(pages[0].url, async (url) => {
    const i = places.get(url) ?? t.fatal(`No page links to ${url}.`);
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
  if (log[0].start < 0) t.fatal(`${log[0].url} was never fetched.`);
  const knownAt = new Map([[pages[0].url, 0]]);
  for (const { links = [], end } of log) {
    for (const url of links) {
      knownAt.set(url, Math.min(end, knownAt.get(url) ?? end));
    }
  }
  const hosts = new Map<string, Request[]>();
  for (const request of log) {
    const host = hostOf(request.url);
    if (!hosts.has(host)) hosts.set(host, []);
    hosts.get(host)!.push(request);
  }
  for (const [host, requests] of hosts) {
    const fault = faultOf(requests, knownAt);
    if (fault) t.error(`${host} ${fault}.`);
  }
}

function faultOf(
  requests: Request[],
  knownAt: Map<string, number>,
): string | undefined {
  let last = -Infinity;
  // The latest ends so far, one for each connection.
  let ends: number[] = [];
  const known = requests.map(({ url }) => knownAt.get(url)!);
  for (const [i, { start, end }] of requests.entries()) {
    if (start - last < GAP_MS) {
      return `was asked too often: at ${last} and ${start} ms`;
    }
    const freeAt = ends[CONNECTIONS - 1] ?? 0;
    if (start < freeAt) {
      return `had over ${CONNECTIONS} requests open at ${start} ms`;
    }
    const waiting = known.slice(i);
    const due = Math.max(last + GAP_MS, freeAt, Math.min(...waiting));
    if (start > due + SLACK_MS) {
      return `was needlessly idle from ${due} to ${start} ms`;
    }
    last = start;
    ends = [...ends, end].sort((a, b) => b - a).slice(0, CONNECTIONS);
  }
}
