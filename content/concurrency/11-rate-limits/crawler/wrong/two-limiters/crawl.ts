import { background } from "go/context";
import { Limiter, every } from "go/rate";
import { Semaphore, SyncMap, WaitGroup } from "go/sync";
import { type Fetch, hostOf } from "./web";
export async function crawl(
  first: string,
  fetch: Fetch,
): Promise<string[]> {
  const pages = new SyncMap<string, boolean>();
  const hosts = new SyncMap<string, [Limiter, Semaphore]>();
  const wg = new WaitGroup();
  const visit = (url: string) => {
    if (pages.loadOrStore(url, false)[1]) return;
    wg.go(async () => {
      let [h] = hosts.load(hostOf(url));
      if (!h) {
        h = [new Limiter(every(100), 1), new Semaphore(3)];
        hosts.store(hostOf(url), h);
      }
      const [lim, sem] = h;
      await sem.acquire();
      try {
        await lim.wait(background());
        (await fetch(url)).forEach(visit);
        pages.store(url, true);
      } catch {
      } finally {
        sem.release();
      }
    });
  };
  visit(first);
  await wg.wait();
  const out: string[] = [];
  pages.range((k, v) => {
    if (v) out.push(k);
    return true;
  });
  return out;
}
