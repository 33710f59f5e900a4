import type { RecvChan, SendChan } from "go";

const SIZE = 4;
const MAX_WAIT = 100;

/** Groups `lines` into `batches`, until `lines` is closed. */
export async function batchLines(
  lines: RecvChan<string>,
  batches: SendChan<string[]>,
): Promise<void> {
  let batch: string[] = [];
  for await (const line of lines) {
    batch.push(line);
    if (batch.length === SIZE) {
      await batches.send(batch);
      batch = [];
    }
  }
  if (batch.length > 0) await batches.send(batch);
  batches.close();
}
