import { sleep } from "go/time";
import type { Mirror } from "./mirror";

/** The first copy of `file` to arrive within `limitMs`, or `null`. */
export async function download(
  mirrors: Mirror[],
  file: string,
  limitMs: number,
): Promise<string | null> {
  const copies = mirrors.map(async (mirror) => {
    const copy = await mirror.fetch(file);
    if (copy === null) throw new Error("no copy");
    return copy;
  });
  return Promise.race([
    Promise.any(copies).catch(() => null),
    sleep(limitMs).then(() => null),
  ]);
}
