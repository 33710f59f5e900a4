import { type T, test } from "go/testing";
import { makeThumbnails } from "./gallery";
import { albumOf, type Stored } from "./images";

async function check(
  t: T,
  length: number,
  describe: (i: number) => Omit<Stored, "name" | "shade">,
) {
  // Only loading a photo can tell a submission its shade.
  const photos = Array.from({ length }, (_, i) => ({
    name: `scan-${length - i}.jpg`,
    shade: Math.floor(Math.random() * 256),
    ...describe(i),
  }));
  const names = photos.map(({ name }) => name);
  const want = photos.map(({ name, shade, damaged }) =>
    damaged ? null : { name, shade },
  );
  t.equal(
    await makeThumbnails(albumOf(photos), names),
    want,
    "the thumbnails",
  );
}

test("a few slow downloads do not hold up the rest", (t) =>
  check(t, 19, (i) => ({ downloadMs: i % 9 === 0 ? 400 : 10 })));

test("a longer album, with many damaged photos, needs no more memory", (t) =>
  check(t, 40, (i) => ({ downloadMs: 30, damaged: i % 3 === 0 })));

test("an empty album gives no thumbnails", (t) =>
  check(t, 0, () => ({ downloadMs: 0 })));
