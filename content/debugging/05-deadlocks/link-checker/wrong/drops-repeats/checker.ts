import { chan, go } from "go";
import { WaitGroup } from "go/sync";

/** Says whether a link works. Any task may call it. */
export type Probe = (link: string) => Promise<boolean>;

/** Adds a row to the report. Two tasks must not call it at once. */
export type Report = (link: string, works: boolean) => void;

/** Probes every link, `workers` at a time, and reports on each. */
export async function checkLinks(
  links: string[],
  workers: number,
  probe: Probe,
  report: Report,
): Promise<void> {
  const jobs = chan<string>();
  const results = chan<[link: string, works: boolean]>();
  const pool = new WaitGroup();
  for (let i = 0; i < workers; i++) {
    pool.go(async () => {
      for await (const link of jobs) {
        await results.send([link, await probe(link)]);
      }
    }, "worker");
  }

  // Feeding and waiting both depend on the results being read, so
  // they cannot be done by the task that reads them.
  go(async () => {
    for (const link of new Set(links)) await jobs.send(link);
    jobs.close();
    await pool.wait();
    results.close();
  }, "feeder");

  for await (const [link, works] of results) report(link, works);
}
