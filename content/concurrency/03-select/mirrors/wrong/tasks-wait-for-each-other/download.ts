import { WaitGroup } from "go/sync";
import { chan, go, select } from "go";
import { after } from "go/time";
import type { Mirror } from "./mirror";

/** The first copy of `file` to arrive within `limitMs`, or `null`. */
export async function download(
  mirrors: Mirror[],
  file: string,
  limitMs: number,
): Promise<string | null> {
  const replies = chan<string | null>(mirrors.length);
  const asking = new WaitGroup();
  asking.add(mirrors.length);
  for (const mirror of mirrors) {
    go(async () => {
      await replies.send(await mirror.fetch(file));
      asking.done();
      await asking.wait();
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
