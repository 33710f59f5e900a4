import { type RecvChan, select, type SendChan } from "go";
import { after, now } from "go/time";

const SIZE = 4;
const MAX_WAIT = 100;

/** Groups `lines` into `batches`, until `lines` is closed. */
export async function batchLines(
  lines: RecvChan<string>,
  batches: SendChan<string[]>,
): Promise<void> {
  const held: string[] = [];
  let deadline = 0;
  for (let open = true; open;) {
    const due = held.length > 0 ? after(deadline - now()) : null;
    const next = await select({ lines, due });
    if (next.case === "lines") {
      if (!next.ok) open = false;
      else if (held.push(next.value) === 1) deadline = now() + MAX_WAIT;
    }
    const ready = !open || held.length === SIZE || now() >= deadline;
    if (ready && held.length > 0) await batches.send(held.splice(0));
  }
  batches.close();
}
