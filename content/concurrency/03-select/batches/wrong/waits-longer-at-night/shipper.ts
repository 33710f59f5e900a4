import { type RecvChan, select, type SendChan } from "go";
import { after } from "go/time";

const SIZE = 4;
const MAX_WAIT = 100;

/** Groups `lines` into `batches`, until `lines` is closed. */
export async function batchLines(
  lines: RecvChan<string>,
  batches: SendChan<string[]>,
): Promise<void> {
  let batch: string[] = [];
  let due: RecvChan<number> | null = null;

  let lonely = 0;
  const flush = async (): Promise<void> => {
    lonely = batch.length === 1 ? lonely + 1 : 0;
    if (batch.length > 0) await batches.send(batch);
    batch = [];
    due = null;
  };

  while (true) {
    const next = await select({ lines, due });
    if (next.case === "due") {
      await flush();
      continue;
    }
    if (!next.ok) break;
    if (batch.length === 0)
      due = after(lonely >= 10 ? 2 * MAX_WAIT : MAX_WAIT);
    batch.push(next.value);
    if (batch.length === SIZE) await flush();
  }
  await flush();
  batches.close();
}
