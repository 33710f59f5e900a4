import { type RecvChan, select, type SendChan } from "go";
import { Ticker } from "go/time";

const SIZE = 4;
const MAX_WAIT = 100;

/** Groups `lines` into `batches`, until `lines` is closed. */
export async function batchLines(
  lines: RecvChan<string>,
  batches: SendChan<string[]>,
): Promise<void> {
  let batch: string[] = [];
  const ticker = new Ticker(MAX_WAIT);

  async function flush(): Promise<void> {
    if (batch.length > 0) await batches.send(batch);
    batch = [];
  }

  while (true) {
    const next = await select({ lines, due: ticker.c });
    if (next.case === "due") {
      await flush();
      continue;
    }
    if (!next.ok) break;
    batch.push(next.value);
    if (batch.length === SIZE) await flush();
  }
  await flush();
  ticker.stop();
  batches.close();
}
