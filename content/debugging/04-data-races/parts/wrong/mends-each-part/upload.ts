import { WaitGroup } from "go/sync";

/** Stores one part, and gives its receipt. Any task may call it. */
export type Put = (part: number, data: string) => Promise<string>;

/** Sends `text` in parts of `size`, and gives the receipts in order. */
export async function upload(
  text: string,
  size: number,
  put: Put,
): Promise<string[]> {
  const count = Math.ceil(text.length / size);
  const receipts = new Array<string>(count).fill("");
  const uploads = new WaitGroup();
  // Each turn has a `part` and a `data` of its own, which nothing
  // changes once the task has been started.
  for (let part = 0; part < count; part++) {
    const data = text
      .slice(part * size, (part + 1) * size)
      .replaceAll("\r\n", "\n")
      .replace(/\p{Surrogate}/gu, "?");
    uploads.go(async () => {
      receipts[part] = await put(part, data);
    });
  }
  await uploads.wait();
  return receipts;
}
