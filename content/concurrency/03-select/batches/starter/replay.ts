import { chan } from "go";
import { WaitGroup } from "go/sync";
import { now, since, sleep, until } from "go/time";
import { batchLines } from "./shipper";

/**
 * For tests: logs each line at its time, closes the log at `closeAt`,
 * and describes each batch that went out, as in "a b at 100".
 */
export async function replay(
  log: Record<string, number>,
  closeAt: number,
): Promise<string[]> {
  const start = now();
  const lines = chan<string>();
  const batches = chan<string[]>();
  const tasks = new WaitGroup();
  tasks.go(() => batchLines(lines, batches), "shipper");
  tasks.go(async () => {
    for (const [line, at] of Object.entries(log)) {
      await sleep(until(start + at));
      await lines.send(line);
    }
    await sleep(until(start + closeAt));
    lines.close();
  }, "logger");

  const sent: { batch: string[]; at: number }[] = [];
  for await (const batch of batches)
    sent.push({ batch, at: since(start) });
  await tasks.wait();
  if (since(start) > closeAt) {
    sent.push({ batch: ["(batchLines returned)"], at: since(start) });
  }
  return sent.map(
    ({ batch, at }) => `${batch.join(" ") || "nothing"} at ${at}`,
  );
}
