import { test } from "go/testing";
import { sleep } from "go/time";
import { Queue } from "./queue";

test("a job is run", async (t) => {
  const queue = new Queue(() => sleep(100));
  t.equal(await queue.submit("backup"), true, "what submit gave");
  t.equal(await queue.close(), { done: 1, failed: 0, timedOut: 0 });
});
