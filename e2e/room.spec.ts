import { expectAccessible } from "./support/axe";
import { lessons, test } from "./support/shipped";
import { expect } from "./support/test";

test.use({ viewport: { width: 1366, height: 768 } });

const WITH_EXERCISES = lessons.filter(({ exercises }) => exercises.length > 0);
/** Both editors have 12 px above their first line. */
const TWENTY_LINES = 12 + 20 * 20;

test("every exercise has twenty lines of code, room for results, and its statement at hand", async ({ page, bench }) => {
  test.slow();
  await page.route("**/assets/**", () => {});
  for (const { path, exercises } of WITH_EXERCISES) {
    await page.goto(path, { waitUntil: "domcontentloaded" });
    await bench.button("Instructions").click();
    for (let number = 1; number <= exercises.length; number++) {
      const name = exercises.length > 1 ? `Exercise ${number}` : "Exercise";
      const where = `${path}, ${name}`;
      if (number > 1) await bench.button(name).click();
      const statement = page.getByRole("group", { name, exact: true });
      await expect(statement.getByText(name, { exact: true }), where).toBeInViewport();
      expect((await bench.editor.boundingBox())!.height, where).toBeGreaterThanOrEqual(TWENTY_LINES);
      expect((await bench.panel.boundingBox())!.height, where).toBeGreaterThanOrEqual(110);
    }
  }
});

test("a failure can be read and debugged without scrolling, and either pane maximised", async ({ page, bench }) => {
  const article = page.getByRole("article");
  await bench.open(WITH_EXERCISES[0].path);
  expect(await bench.run()).toBe("fail");
  await expect(bench.panel.locator("[data-finding] > summary").first()).toBeInViewport({ ratio: 1 });
  await expect(bench.button("Debug the failure")).toBeInViewport({ ratio: 1 });

  await page.evaluate(() => scrollTo(0, 900));
  await bench.button("Maximise the editor").click();
  await expect(bench.panel).toBeHidden();
  await expect(article).toBeHidden();
  expect((await bench.editor.boundingBox())!.width).toBeGreaterThan(1300);
  await expectAccessible(page, "main");
  await bench.button("Restore the editor").click();
  await expect(article).toBeVisible();
  expect(await page.evaluate(() => scrollY)).toBe(900);

  // What is asked for is never left behind the other pane.
  await bench.button("Maximise the editor").click();
  await bench.button("Run").click();
  await expect(bench.panel).toBeVisible();
  await bench.button("Maximise the panel").click();
  await expect(bench.editor).toBeHidden();
  await bench.panel.getByRole("button", { name: /\.ts:\d+/ }).first().click();
  await expect(bench.editor.getByRole("textbox")).toBeFocused();
});
