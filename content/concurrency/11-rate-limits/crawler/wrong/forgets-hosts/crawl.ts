import { background } from "go/context";
import { every, Limiter } from "go/rate";
import { Mutex, Semaphore, WaitGroup } from "go/sync";
import { CONNECTIONS, type Fetch, GAP_MS, hostOf } from "./web";

interface Host {
  readonly connections: Semaphore;
  readonly pace: Limiter;
}

/** Follows links from `first`, and gives the pages that it fetched. */
export async function crawl(
  first: string,
  fetch: Fetch,
): Promise<string[]> {
  const mutex = new Mutex();
  const hosts = new Map<string, Host>();
  const seen = new Set([first]);
  const found: string[] = [];
  const visits = new WaitGroup();

  async function limitsOf(name: string): Promise<Host> {
    await mutex.lock();
    const host = hosts.get(name) ?? {
      connections: new Semaphore(CONNECTIONS),
      pace: new Limiter(every(GAP_MS), 1),
    };
    if (!hosts.has(name) && hosts.size >= 64) hosts.clear();
    hosts.set(name, host);
    mutex.unlock();
    return host;
  }

  async function visit(url: string): Promise<void> {
    const { connections, pace } = await limitsOf(hostOf(url));
    let links: string[];
    await connections.acquire();
    try {
      await pace.wait(background());
      links = await fetch(url);
    } catch {
      return;
    } finally {
      connections.release();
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
