import { chan, go, select } from "go";
import { after } from "go/time";
import type { Mirror } from "./mirror";

/** The first copy of `file` to arrive within `limitMs`, or `null`. */
export async function download(
  mirrors: Mirror[],
  file: string,
  limitMs: number,
): Promise<string | null> {
  const limit = limitMs > 0 ? after(limitMs) : null;
  const replies = chan<string | null>(mirrors.length);
  for (const mirror of mirrors) {
    go(async () => replies.send(await mirror.fetch(file)));
  }
  for (let left = mirrors.length; left > 0; left--) {
    const next = await select({ replies, limit });
    if (next.case === "limit") break;
    if (next.value !== null) return next.value!;
  }
  return null;
}
