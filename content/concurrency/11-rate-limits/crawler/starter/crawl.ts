import { Mutex, WaitGroup } from "go/sync";
import type { Fetch } from "./web";

/** Follows links from `first`, and gives the pages that it fetched. */
export async function crawl(
  first: string,
  fetch: Fetch,
): Promise<string[]> {
  const mutex = new Mutex(); // guards seen and found
  const seen = new Set([first]);
  const found: string[] = [];
  const visits = new WaitGroup();

  async function visit(url: string): Promise<void> {
    let links: string[];
    try {
      links = await fetch(url);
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
