import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";
import { sleep } from "go/time";
import type { Converter, Outcome, Start } from "./converter";

const WORKERS = 3;
const STARTS = 3;
const PAUSE_MS = 100;

/** Converts the documents, and gives an outcome for each, in order. */
export async function convertAll(
  names: string[],
  start: Start,
): Promise<Outcome[]> {
  const outcomes = names.map((name): Outcome => ({ name, text: "" }));
  const taken = new Atomic(0);
  const fatal = new Atomic<{ error: unknown } | null>(null);

  async function worker(): Promise<void> {
    let failures = 0;
    while (!fatal.load()) {
      let converter: Converter;
      try {
        converter = await start();
        failures = 0;
      } catch (error) {
        if (++failures === STARTS) {
          fatal.compareAndSwap(null, { error });
          return;
        }
        await sleep(PAUSE_MS);
        continue;
      }
      try {
        while (!fatal.load()) {
          const i = taken.add(1) - 1;
          if (i >= names.length) return;
          const name = names[i];
          try {
            outcomes[i] = { name, text: await converter.convert(name) };
          } catch (error) {
            outcomes[i] = { name, error };
            break;
          }
        }
      } finally {
        converter.close();
      }
    }
  }

  const workers = new WaitGroup();
  for (let n = 1; n <= WORKERS; n++) workers.go(worker, `worker ${n}`);
  await workers.wait();
  const ended = fatal.load();
  if (ended) throw ended.error;
  return outcomes;
}
