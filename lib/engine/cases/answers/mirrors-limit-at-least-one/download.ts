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
  const limit = after(Math.max(limitMs, 1));
  for (const mirror of mirrors) {
    go(async () => replies.send(await mirror.fetch(file)));
  }
  for (let left = mirrors.length; left > 0; left--) {
    const next = await select({ replies, limit });
    if (next.case === "limit") return null;
    if (next.value !== null) return next.value!;
  }
  return null;
}
