/** Stores one part, and gives its receipt. Any task may call it. */
export type Put = (part: number, data: string) => Promise<string>;

/** Sends `text` in parts of `size`, and gives the receipts in order. */
export async function upload(
  text: string,
  size: number,
  put: Put,
): Promise<string[]> {
  const pending: Promise<string>[] = [];
  for (
    let part = Math.ceil(text.length / size) - 1;
    part >= 0;
    part--
  ) {
    pending.push(put(part, text.slice(part * size, (part + 1) * size)));
  }
  return Promise.all(pending.reverse());
}
