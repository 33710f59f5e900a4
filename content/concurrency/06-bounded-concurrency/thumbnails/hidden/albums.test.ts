// The rules, and the test for each:
// - an entry for each name, in order: "an empty album", "any album"
// - 1 second and 2 MB: the budgets in exercise.yaml, in every test
// - a slow or damaged photo holds up no other: "any album"
// - a longer album needs no more memory: "a longer album"
// No album is more work than the visible test's, and three workers
// finish each in time, whichever photo they take first.
import { count, oneOf } from "go/scenario";
import { type T, test } from "go/testing";
import { makeThumbnails } from "./gallery";
import { albumOf, type Stored } from "./images";

async function check(
  t: T,
  length: number,
  describe: (i: number) => Omit<Stored, "name" | "shade">,
  repeats: number[] = [],
) {
  // Only loading a photo can tell a submission its shade.
  const photos = Array.from({ length }, (_, i) => ({
    name: `scan-${length - i}.jpg`,
    shade: (i * i * 37 + i * length) % 256,
    ...describe(i),
  }));
  const asked = [...photos, ...repeats.map((i) => photos[i])];
  const names = asked.map(({ name }) => name);
  const want = asked.map(({ name, shade, damaged }) =>
    damaged ? null : { name, shade },
  );
  t.equal(
    await makeThumbnails(albumOf(photos), names),
    want,
    "the thumbnails",
  );
}

test("an empty album gives no thumbnails", (t) =>
  check(t, 0, () => ({ downloadMs: 0 })));

test("in any album, slow and damaged photos do not hold up the rest", (t) => {
  const album = oneOf("the album has", {
    "three slow downloads"() {
      // However the photos are dealt out, some gap gives one task all three.
      const gap = count("place(s) apart", { min: 1, max: 9 });
      const length = gap === 1 ? 19 : 2 * gap + 1;
      return check(t, length, (i) => ({
        downloadMs: i % gap === 0 && i <= 2 * gap ? 400 : 10,
      }));
    },
    "ten damaged photos, and then a good one": () =>
      check(t, 11, (i) => ({ downloadMs: 150, damaged: i < 10 })),
    "one slow photo": () => check(t, 1, () => ({ downloadMs: 900 })),
    async "two photos, and another album follows"() {
      await check(t, 2, (i) => ({ downloadMs: 10, damaged: i === 0 }));
      await check(t, 3, () => ({ downloadMs: 10 }));
    },
    "a name twice": () =>
      check(t, 2, (i) => ({ downloadMs: 30 - i * 20 }), [0]),
    "photos that arrive together"() {
      const damaged = count("of them damaged", { max: 3 });
      return check(t, 3, (i) => ({
        downloadMs: 20,
        damaged: i >= 3 - damaged,
      }));
    },
  });
  return album();
});

// Short enough that a waiting task for each photo fits beside nine photos.
test(
  "a longer album, with many damaged photos, needs no more memory",
  (t) =>
    check(t, 56, (i) => ({ downloadMs: 30, damaged: i % 5 !== 4 })),
  { schedules: 3 },
);
