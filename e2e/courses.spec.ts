// The courses that ship with Interleave. The other tests use a fixture, so lessons can change.
import { join } from "node:path";
import { loadCatalog } from "../lib/content/catalog";
import { loadExercise } from "../lib/content/load-exercise";
import { ROOT } from "../scripts/setup/root.js";
import { Site } from "./support/site";
import { expect, test as base } from "./support/test";

const CONTENT = join(ROOT, "content");

const test = base.extend<object, { shipped: Site }>({
  shipped: [
    async ({}, use) => {
      const site = await Site.open(CONTENT);
      await use(site);
      await site.close();
    },
    { scope: "worker" },
  ],
});

const lessons = (await loadCatalog(CONTENT)).flatMap((course) =>
  course.lessons.map((lesson) => ({ ...lesson, path: `/courses/${course.id}/${lesson.id}` })),
);

for (const { path, title, exercises } of lessons) {
  test(`${path} loads cleanly`, async ({ page, bench, shipped }) => {
    await page.goto(shipped.url + path);
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
    await expect(page.getByText("needs mending by its author")).toHaveCount(0);
    if (exercises.length > 0) await bench.ready();
  });
}

test("the first exercise can be solved, from its starter to a pass", async ({ bench, shipped }) => {
  const lesson = lessons.find(({ exercises }) => exercises.length > 0)!;
  await bench.open(shipped.url + lesson.path);
  const shown = await bench.root.getByRole("heading").innerText();
  const all = await Promise.all(lesson.exercises.map(({ dir }) => loadExercise(dir)));
  const { solution } = all.find(({ title }) => title === shown)!;

  expect(await bench.run()).toBe("fail");
  for (const [path, text] of Object.entries(solution)) {
    await bench.tab(path).click();
    await bench.write(text);
  }
  expect(await bench.run()).toBe("pass");
  expect(await bench.submit()).toBe("pass");
});
