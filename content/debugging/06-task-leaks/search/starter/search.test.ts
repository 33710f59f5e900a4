import { numGoroutine } from "go/runtime";
import { test } from "go/testing";
import { sleep } from "go/time";
import type { Archive } from "./archive";
import { search } from "./search";

const archive: Archive = {
  pages: 3,
  async read(page) {
    await sleep(70);
    return [`flood on day ${page}`, `fair on day ${page}`];
  },
};

test("the task count is level after three searches", async (t) => {
  const before = numGoroutine();
  const extra: number[] = [];
  for (let i = 0; i < 3; i++) {
    const query = { word: "flood", limit: 1, keepAlive() {} };
    t.equal(await search(archive, query), ["flood on day 0"]);
    await sleep(100);
    extra.push(numGoroutine() - before);
  }
  t.equal(extra, [0, 0, 0], "tasks left over after each search");
});
