// The courses that ship with Interleave. The other tests use a fixture, so lessons can change.
import { join } from "node:path";
import { loadCatalog } from "../../lib/content/catalog";
import { ROOT } from "../../scripts/setup/root.js";
import { Site } from "./site";
import { test as base } from "./test";

const CONTENT = join(ROOT, "content");

export const lessons = (await loadCatalog(CONTENT)).flatMap((course) =>
  course.lessons.map((lesson) => ({ ...lesson, path: `/courses/${course.id}/${lesson.id}` })),
);

export const test = base.extend({
  site: [
    async ({}, use) => {
      const site = await Site.open(CONTENT);
      await use(site);
      await site.close();
    },
    { scope: "worker", timeout: 600_000 },
  ],
});
