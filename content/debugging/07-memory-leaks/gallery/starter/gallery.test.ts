import { gc, readMemStats } from "go/runtime";
import { test } from "go/testing";
import { Gallery } from "./gallery";
import { Disk } from "./photos";

function inUse(): number {
  gc();
  return readMemStats().heapAlloc;
}

test("memory levels off", (t) => {
  const gallery = new Gallery(new Disk());
  for (let id = 0; id < 50; id++) gallery.thumbnail(id, 100);
  const before = inUse();
  for (let id = 50; id < 150; id++) gallery.thumbnail(id, 100);
  const each = Math.round((inUse() - before) / 100);
  if (each >= 2000) {
    t.error(`Each new thumbnail leaves ${each} bytes behind.`);
  }
  t.equal(gallery.caption(2), "The bridge, 1902", "the caption");
});

test("a thumbnail that was just made is not made again", (t) => {
  const disk = new Disk();
  const gallery = new Gallery(disk);
  gallery.thumbnail(7, 100);
  gallery.thumbnail(7, 100);
  t.equal(disk.reads, 1, "reads of the disk");
});
