import { test } from "go/testing";
import { sleep } from "go/time";
import { upload } from "./upload";

async function put(part: number, data: string): Promise<string> {
  await sleep(50);
  return `${part}:${data}`;
}

test("each part is stored under its own number", async (t) => {
  const receipts = await upload("aaabbbcc", 3, put);
  t.equal(receipts, ["0:aaa", "1:bbb", "2:cc"], "the receipts");
});
