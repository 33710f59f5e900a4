import { loadExercise } from "../lib/content/load-exercise";
import { MONACO } from "./support/editor";
import { lessons, test } from "./support/shipped";
import { expect } from "./support/test";

test.use({ preloadsCompiler: true, viewport: { width: 1366, height: 768 } });

/** Both editors have 12 px above their first line. */
const TWENTY_LINES = 12 + 20 * 20;

test("every lesson loads cleanly, has room on a laptop, and leads to the next", async ({
  page,
  bench,
}) => {
  test.slow();
  // Each lesson is loaded afresh, since only that shows whether the server's HTML suits React.
  // The compiler would start as often, so it is left waiting.
  await page.route("**/assets/**", () => {});
  expect(lessons.length).toBeGreaterThan(0);
  for (const [index, { path, title, exercises }] of lessons.entries()) {
    await test.step(path, async () => {
      await page.goto(path, { waitUntil: "domcontentloaded" });
      await expect(page.locator("h1")).toHaveText(title);
      // It is disabled until React has taken the page over.
      const button = page
        .locator("main .button")
        .filter({ hasText: /^\s*(Run|Be the scheduler)$/ });
      if (await button.count()) await expect(button.last()).toBeEnabled();
      if (exercises.length > 0) await expect(bench.editor.locator("textarea")).not.toBeEmpty();
      expect(await page.getByText(/needs mending/i).allTextContents()).toEqual([]);

      for (let number = 1; number <= exercises.length; number++) {
        if (number > 1) {
          await page
            .locator("[aria-label=Exercises] button")
            .nth(number - 1)
            .dispatchEvent("click");
          await expect(page.locator(`[aria-label="Exercise ${number}"]`)).toBeInViewport();
        }
        const [editor, panel] = await page
          .locator("[aria-label=Editor], [aria-label=Panel]")
          .evaluateAll((panes) => panes.map(({ clientHeight }) => clientHeight));
        expect(editor).toBeGreaterThanOrEqual(TWENTY_LINES);
        expect(panel).toBeGreaterThanOrEqual(110);
      }

      const following = lessons[index + 1]?.path;
      if (following?.startsWith(path.replace(/[^/]+$/, ""))) {
        await expect(page.locator("a[rel=next]")).toHaveAttribute("href", following);
      }
    });
  }
});

test("the first exercise can be solved, from its starter to a pass", MONACO, async ({ bench }) => {
  const lesson = lessons.find(({ exercises }) => exercises.length > 0)!;
  await bench.open(lesson.path);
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
