import { chan, go, select } from "go";
import { WaitGroup } from "go/sync";
import { after } from "go/time";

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
        const answer = chan<boolean>(1);
        go(async () => answer.send(await probe(link)), "probe");
        const next = await select({ answer, late: after(300_000) });
        await results.send([
          link,
          next.case === "answer" && next.value!,
        ]);
      }
    }, "worker");
  }

  // Feeding and waiting both depend on the results being read, so
  // they cannot be done by the task that reads them.
  go(async () => {
    for (const link of links) await jobs.send(link);
    jobs.close();
    await pool.wait();
    results.close();
  }, "feeder");

  for await (const [link, works] of results) report(link, works);
}
