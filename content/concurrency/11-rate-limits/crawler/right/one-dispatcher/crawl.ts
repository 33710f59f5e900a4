import { chan, go, select } from "go";
import { after, now, until } from "go/time";
import { CONNECTIONS, type Fetch, GAP_MS, hostOf } from "./web";

interface Host {
  waiting: string[];
  open: number;
  nextAt: number;
}

export async function crawl(
  first: string,
  fetch: Fetch,
): Promise<string[]> {
  const hosts = new Map<string, Host>();
  const seen = new Set<string>();
  const found: string[] = [];
  const results = chan<{ url: string; links: string[] | null }>();
  let unfinished = 0;

  function add(url: string): void {
    if (seen.has(url)) return;
    seen.add(url);
    unfinished++;
    const host = hosts.get(hostOf(url)) ?? {
      waiting: [],
      open: 0,
      nextAt: 0,
    };
    hosts.set(hostOf(url), host);
    host.waiting.push(url);
  }

  const wants = (host: Host) =>
    host.waiting.length > 0 && host.open < CONNECTIONS;

  add(first);
  while (unfinished > 0) {
    let wakeAt = Infinity;
    for (const host of hosts.values()) {
      if (wants(host) && host.nextAt <= now()) {
        const url = host.waiting.shift()!;
        host.open++;
        host.nextAt = now() + GAP_MS;
        go(async () => {
          const links = await fetch(url).catch(() => null);
          await results.send({ url, links });
        });
      }
      if (wants(host)) wakeAt = Math.min(wakeAt, host.nextAt);
    }
    const next = await select({
      results,
      due: wakeAt < Infinity ? after(until(wakeAt)) : null,
    });
    if (next.case !== "results" || !next.ok) continue;
    const { url, links } = next.value;
    unfinished--;
    hosts.get(hostOf(url))!.open--;
    if (links) found.push(url);
    links?.forEach(add);
  }
  return found;
}
