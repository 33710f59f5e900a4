import { chan, go, select, sending } from "go";
import { WaitGroup } from "go/sync";
import { Timer } from "go/time";
import type { Mirror } from "./mirror";

/** The first copy of `file` to arrive within `limitMs`, or `null`. */
export async function download(
  mirrors: Mirror[],
  file: string,
  limitMs: number,
): Promise<string | null> {
  const copies = chan<string>();
  const over = chan();
  const requests = new WaitGroup();
  for (const mirror of mirrors) {
    requests.go(async () => {
      const copy = await mirror.fetch(file);
      if (copy !== null)
        await select({ sent: sending(copies, copy), over });
    });
  }
  go(async () => {
    await requests.wait();
    copies.close();
  });
  const limit = new Timer(limitMs);
  const next = await select({ copies, limit: limit.c });
  limit.stop();
  over.close();
  return next.case === "copies" && next.ok ? next.value : null;
}
