import { type RecvChan, select, type SendChan } from "go";
import { Timer } from "go/time";

const SIZE = 4;
const MAX_WAIT = 100;

/** Groups `lines` into `batches`, until `lines` is closed. */
export async function batchLines(
  lines: RecvChan<string>,
  batches: SendChan<string[]>,
): Promise<void> {
  for await (const first of lines) {
    const batch = [first];
    const due = new Timer(MAX_WAIT);
    while (batch.length < SIZE) {
      const next = await select({ lines, due: due.c });
      if (next.case === "due" || !next.ok) break;
      batch.push(next.value);
    }
    due.stop();
    await batches.send(batch);
  }
  batches.close();
}
