import { gc, readMemStats } from "go/runtime";
import { test } from "go/testing";
import { Gallery } from "./gallery";
import { Disk } from "./photos";

function inUse(): number {
  gc();
  return readMemStats().heapAlloc;
}

test("memory levels off when photographs come in many sizes", (t) => {
  const gallery = new Gallery(new Disk());
  const show = (n: number) => gallery.thumbnail(n % 3, 100 + (n % 61));
  for (let n = 0; n < 61; n++) show(n);
  const before = inUse();
  for (let n = 61; n < 183; n++) show(n);
  const each = Math.round((inUse() - before) / 122);
  if (each >= 2000) {
    t.error(`Each new thumbnail leaves ${each} bytes behind.`);
  }
  show(0);
});

test("the 16 newest thumbnails come from the cache", (t) => {
  for (const made of [16, 17, 41]) {
    const disk = new Disk();
    const gallery = new Gallery(disk);
    for (let id = 0; id < made; id++) gallery.thumbnail(id, 50);
    for (let id = made - 16; id < made; id++) gallery.thumbnail(id, 50);
    if (disk.reads > made) {
      t.fatal(
        `After ${made} thumbnails, showing the last 16 again read the disk.`,
      );
    }
  }
});

test("each photograph and size has its own thumbnail", (t) => {
  const disk = new Disk();
  const gallery = new Gallery(disk);
  for (let round = 0; round < 2; round++) {
    for (const [id, side] of [
      [1, 20],
      [1, 40],
      [2, 20],
    ]) {
      const thumbnail = gallery.thumbnail(id, side);
      t.equal(thumbnail.length, side * side, "pixels in the thumbnail");
      t.equal(thumbnail[0], id, "the photograph that it shows");
    }
  }
  if (disk.reads > 3) t.error("A cached thumbnail was made again.");
});

test("captions outlive the cache, and need no disk", (t) => {
  const disk = new Disk();
  const gallery = new Gallery(disk);
  for (let id = 0; id < 120; id++) gallery.thumbnail(id, 20);
  const reads = disk.reads;
  t.equal(gallery.caption(1), "The market, 1901", "an old caption");
  t.equal(gallery.caption(119), "The pier, 1922", "a new caption");
  t.equal(gallery.caption(500), undefined, "one that was never shown");
  t.equal(disk.reads - reads, 0, "reads of the disk for captions");
});
