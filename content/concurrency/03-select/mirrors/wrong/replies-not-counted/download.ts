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
  for (const mirror of mirrors) {
    go(async () => replies.send(await mirror.fetch(file)));
  }
  const timeout = after(limitMs);
  while (true) {
    const next = await select({ replies, timeout });
    if (next.case === "timeout") return null;
    if (typeof next.value === "string") return next.value;
  }
}
