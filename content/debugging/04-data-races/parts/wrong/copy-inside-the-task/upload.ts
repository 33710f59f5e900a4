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
  let part = 0;
  let rest = text;
  while (rest !== "") {
    uploads.go(async () => {
      const [mine, data] = [part, rest.slice(0, size)];
      receipts[mine] = await put(mine, data);
    });
    rest = rest.slice(size);
    part++;
  }
  await uploads.wait();
  return receipts;
}
