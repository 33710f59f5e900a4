import { test } from "go/testing";
import { now, since } from "go/time";
import { download } from "./download";
import { mirror } from "./mirror";

test("the fastest of three mirrors wins", async (t) => {
  const start = now();
  const mirrors = [
    mirror(300, "north"),
    mirror(40, "east"),
    mirror(90, "west"),
  ];
  t.equal(await download(mirrors, "maps.tar", 500), "east", "the copy");
  t.equal(since(start), 40, "ms until download returned");
});

test("a mirror with no copy is passed over", async (t) => {
  const mirrors = [mirror(10, null), mirror(90, "west")];
  t.equal(await download(mirrors, "maps.tar", 500), "west", "the copy");
});

test("a slow mirror is given up on", async (t) => {
  const start = now();
  const mirrors = [mirror(2000, "north")];
  t.equal(await download(mirrors, "maps.tar", 500), null, "the copy");
  t.equal(since(start), 500, "ms until download returned");
});
