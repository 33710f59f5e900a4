import { Atomic } from "go/atomic";
import { Mutex, Semaphore, SyncMap, WaitGroup } from "go/sync";
import { now, sleep, until } from "go/time";
import { CONNECTIONS, type Fetch, GAP_MS, hostOf } from "./web";

class Host {
  readonly slots = new Semaphore(CONNECTIONS);
  readonly gate = new Mutex();
  readonly misses = new Atomic(0);
  next = -Infinity;
}

/** Follows links from `first`, and gives the pages that it fetched. */
export async function crawl(
  first: string,
  fetch: Fetch,
): Promise<string[]> {
  const mutex = new Mutex(); // guards seen and found
  const seen = new Set([first]);
  const found: string[] = [];
  const visits = new WaitGroup();
  const hosts = new SyncMap<string, Host>();

  async function politely(url: string): Promise<string[]> {
    const [host] = hosts.loadOrStore(hostOf(url), new Host());
    await host.slots.acquire();
    await host.gate.lock();
    if (until(host.next) > 0) await sleep(until(host.next));
    host.next = now() + GAP_MS;
    host.gate.unlock();
    try {
      const links = await fetch(url);
      host.misses.store(0);
      return links;
    } catch (error) {
      await sleep(50 * host.misses.add(1));
      throw error;
    } finally {
      host.slots.release();
    }
  }

  async function visit(url: string): Promise<void> {
    let links: string[];
    try {
      links = await politely(url);
    } catch {
      return;
    }

    await mutex.lock();
    found.push(url);
    for (const link of links) {
      if (seen.has(link)) continue;
      seen.add(link);
      visits.go(() => visit(link), link);
    }
    mutex.unlock();
  }

  visits.go(() => visit(first), first);
  await visits.wait();
  return found;
}
