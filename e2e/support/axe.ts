import { expect, type Page } from "@playwright/test";
import axe from "axe-core";

/** Runs axe in both themes, on the page or on the part of it that a selector names. */
export async function expectAccessible(page: Page, within = "html") {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
    // Describing each node that passes would take longer than checking it.
    const found = await page.evaluate<string[]>(`axe
      .run(${JSON.stringify(within)}, { resultTypes: ["violations"] })
      .then(({ violations }) => violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => id + ": " + node.html + " " + node.failureSummary)))`);
    expect(found, `${page.url()} in ${colorScheme}`).toEqual([]);
  }
}

/** Narrows the window for a moment, to see that nothing sticks out of it. */
export async function expectToFitAPhone(page: Page) {
  const usual = page.viewportSize()!;
  await page.setViewportSize({ width: 375, height: 700 });
  const width = () => page.evaluate(() => document.documentElement.scrollWidth);
  await expect.poll(width, { message: page.url() }).toBeLessThanOrEqual(375);
  await page.setViewportSize(usual);
}
