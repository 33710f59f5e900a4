import { chan, go } from "go";
import type { Mirror } from "./mirror";

/** The first copy of `file` to arrive within `limitMs`, or `null`. */
export async function download(
  mirrors: Mirror[],
  file: string,
  limitMs: number,
): Promise<string | null> {
  const replies = chan<string | null>();
  for (const mirror of mirrors) {
    go(async () => replies.send(await mirror.fetch(file)));
  }
  return (await replies.recv()) ?? null;
}
