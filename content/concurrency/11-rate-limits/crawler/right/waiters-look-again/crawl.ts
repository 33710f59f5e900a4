import { Mutex, WaitGroup } from "go/sync";
import { now, sleep } from "go/time";
import { CONNECTIONS, type Fetch, GAP_MS, hostOf } from "./web";

// The rules allow a request to be 100 ms late, so waiters can poll.
const POLL_MS = 70;

export async function crawl(
  first: string,
  fetch: Fetch,
): Promise<string[]> {
  const mutex = new Mutex();
  const hosts = new Map<string, { open: number; nextAt: number }>();
  const seen = new Set([first]);
  const found: string[] = [];
  const visits = new WaitGroup();

  async function admit(name: string): Promise<boolean> {
    await mutex.lock();
    const host = hosts.get(name) ?? { open: 0, nextAt: 0 };
    const isFree = host.open < CONNECTIONS && host.nextAt <= now();
    if (isFree)
      hosts.set(name, { open: host.open + 1, nextAt: now() + GAP_MS });
    mutex.unlock();
    return isFree;
  }

  async function visit(url: string): Promise<void> {
    const name = hostOf(url);
    while (!(await admit(name))) await sleep(POLL_MS);
    const links = await fetch(url).catch(() => null);
    await mutex.lock();
    hosts.get(name)!.open--;
    if (links) found.push(url);
    for (const link of links ?? []) {
      if (seen.has(link)) continue;
      seen.add(link);
      visits.go(() => visit(link));
    }
    mutex.unlock();
  }

  visits.go(() => visit(first));
  await visits.wait();
  return found;
}
