import { type Chan, chan, go } from "go";

/** Stores one part, and gives its receipt. Any task may call it. */
export type Put = (part: number, data: string) => Promise<string>;

/** Sends `text` in parts of `size`, and gives the receipts in order. */
export async function upload(
  text: string,
  size: number,
  put: Put,
): Promise<string[]> {
  function start(part: number, data: string): Chan<string> {
    const receipt = chan<string>(1);
    go(async () => receipt.send(await put(part, data)));
    return receipt;
  }
  const pending: Chan<string>[] = [];
  for (let rest = text; rest !== ""; rest = rest.slice(size)) {
    pending.push(start(pending.length, rest.slice(0, size)));
  }
  const receipts: string[] = [];
  for (const each of pending) receipts.push((await each.recv())!);
  return receipts;
}
