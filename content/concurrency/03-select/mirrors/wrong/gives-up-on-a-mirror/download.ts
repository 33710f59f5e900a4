import { SyncMap } from "go/sync";
import { chan, go, select } from "go";
import { after } from "go/time";
import type { Mirror } from "./mirror";

const misses = new SyncMap<Mirror, number>();

/** The first copy of `file` to arrive within `limitMs`, or `null`. */
export async function download(
  mirrors: Mirror[],
  file: string,
  limitMs: number,
): Promise<string | null> {
  const replies = chan<string | null>(mirrors.length);
  for (const mirror of mirrors) {
    go(async () => {
      const missed = misses.load(mirror)[0] ?? 0;
      const reply = missed < 5 ? await mirror.fetch(file) : null;
      misses.store(mirror, reply === null ? missed + 1 : 0);
      await replies.send(reply);
    });
  }
  const timeout = after(limitMs);
  for (let heard = 0; heard < mirrors.length; heard++) {
    const next = await select({ replies, timeout });
    if (next.case === "timeout") return null;
    if (typeof next.value === "string") return next.value;
  }
  return null;
}
