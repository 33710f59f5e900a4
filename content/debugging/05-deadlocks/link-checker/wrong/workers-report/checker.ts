import { chan } from "go";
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
  const pool = new WaitGroup();
  for (let i = 0; i < workers; i++) {
    pool.go(async () => {
      for await (const link of jobs) {
        report(link, await probe(link));
      }
    }, "worker");
  }

  for (const link of links) await jobs.send(link);
  jobs.close();
  await pool.wait();
}
