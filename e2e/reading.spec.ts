import type { Page } from "@playwright/test";
import axe from "axe-core";
import { join } from "node:path";
import { ROOT } from "../scripts/setup/root.js";
import { Site } from "./support/site";
import { test as base, expect } from "./support/test";

const LESSON = "/courses/library/pictures";

const test = base.extend({
  site: [
    async ({}, use) => {
      const site = await Site.open(join(ROOT, "e2e", "fixtures", "reading"));
      await use(site);
      await site.close();
    },
    { scope: "worker", timeout: 600_000 },
  ],
});

/** Passes axe in both themes, and fits a phone. Only contrast differs between the themes. */
async function expectReadable(page: Page, within = "main") {
  await page.evaluate(axe.source);
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(done)));
    const options = JSON.stringify(colorScheme === "dark" ? { runOnly: "color-contrast" } : {});
    const { violations } = await page.evaluate<axe.AxeResults>(`axe.run("${within}", ${options})`);
    const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    expect(found, `${page.url()} in ${colorScheme}`).toEqual([]);
  }
  const size = page.viewportSize()!;
  await page.setViewportSize({ width: 375, height: 700 });
  await expect
    .poll(() => page.evaluate(() => document.documentElement.scrollWidth))
    .toBeLessThanOrEqual(375);
  await page.setViewportSize(size);
}

test("search follows the typing, and leads to the reference", async ({ page }) => {
  await page.goto("/search");
  const box = page.getByRole("searchbox");
  const lessons = page.getByRole("region", { name: "In the lessons" });
  await box.fill("cafe img");
  await expect(lessons.locator("mark")).toHaveText(["img", "café"]);
  await expect(lessons).toContainText("<img src=x>");

  await box.clear();
  await box.pressSequentially("waitgroup", { delay: 40 });
  await expect(page).toHaveURL(/\?q=waitgroup$/);
  await expect(lessons.locator("mark")).toHaveText(["WaitGroup"]);
  await expect(box).toBeFocused();
  await expect(box).toHaveValue("waitgroup");
  await expectReadable(page);

  await page.getByRole("link", { name: /^WaitGroup go\/sync/ }).click();
  await expect(page.getByRole("heading", { name: "WaitGroup" })).toBeInViewport();
  await expect(page.locator(":target pre").first()).toContainText("new WaitGroup()");
  await page.getByRole("navigation", { name: "Modules" }).getByText("go/errgroup").click();
  await page.getByRole("navigation", { name: "On this page" }).getByText("wait").click();
  await expect(page).toHaveURL(/errgroup#Group\.wait$/);
  await expect(page.locator(":target")).toContainText("wait(): Promise<void>");
  await expectReadable(page);

  await page.getByRole("link", { name: "API reference" }).click();
  await expect(page.getByRole("heading", { name: "Globals" })).toBeVisible();
  await expectReadable(page);
  expect((await page.request.get("/reference/nothing")).status()).toBe(404);
});

test.describe("without script", () => {
  test.use({ javaScriptEnabled: false });

  test("the search form finds a section, typo and all", async ({ page }) => {
    await page.goto("/search");
    await page.getByRole("searchbox").fill("fillshlef");
    await page.getByRole("searchbox").press("Enter");
    await page.getByRole("link", { name: "Hoarding" }).click();
    await expect(page).toHaveURL(`${LESSON}#hoarding`);
    await expect(page.locator(":target")).toHaveText("Hoarding");
  });
});

test.describe("on a small touch screen", () => {
  // The plain editor is the default there, which spares the test Monaco.
  test.use({ hasTouch: true, viewport: { width: 800, height: 700 } });

  test("a picture is drawn when it comes into view, and again after a run", async ({ page }) => {
    await page.goto(LESSON);
    const snippet = page.getByRole("group", { name: "Runnable example" }).first();
    const [timeline, flame] = [snippet.getByRole("figure"), page.getByRole("figure").last()];
    await timeline.scrollIntoViewIfNeeded();
    await expect(timeline).toContainText("Timeline of the schedule that failed");
    await expect(timeline.getByRole("list", { name: "Legend" })).toContainText("failure");
    await expect(flame).toContainText("is drawn here");
    await timeline.evaluate((element) => element.scrollIntoView());
    await timeline.getByRole("button", { name: "main.ts:8" }).click();
    await expect(snippet.locator("pre").getByText("overtaken")).toBeInViewport();

    await snippet.getByRole("button", { name: "Edit" }).click();
    await snippet.getByRole("textbox").fill(`import { go } from "go";
      import { sleep } from "go/time";
      export function main() { for (let i = 0; i < 29; i++) go(() => sleep(i)); return sleep(50); }`);
    await expect(timeline).toContainText("Run to draw your changes.");
    await snippet.getByRole("button", { name: "Run", exact: true }).click();
    await expect(timeline).toContainText("Timeline of the first schedule");

    // Though its lanes do not all fit, the wheel moves the page.
    await timeline.getByRole("application", { name: /30 tasks/ }).hover();
    const before = await page.evaluate(() => scrollY);
    await page.mouse.wheel(0, 100);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(before);

    await flame.scrollIntoViewIfNeeded();
    await expect(flame.getByRole("application")).toContainText("fillShelf");
    await expectReadable(page, "figure");
    await flame.getByRole("button", { name: "Open in the inspector" }).click();
    await expect(page.getByRole("dialog").getByRole("radio", { name: "Heap" })).toBeChecked();
  });
});
