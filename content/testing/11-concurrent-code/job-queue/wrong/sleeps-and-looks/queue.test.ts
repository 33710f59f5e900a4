import { test } from "go/testing";
import { sleep } from "go/time";
import { Queue } from "./queue";

test("a job is run", async (t) => {
  let ran = false;
  const queue = new Queue(async () => (ran = true));
  await queue.submit("backup");
  await sleep(1000);
  t.equal(ran, true);
  await queue.close();
});
