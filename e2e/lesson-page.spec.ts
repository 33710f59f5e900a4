import type { Page } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { LESSON } from "./support/counter";
import { Inspector, LOST_UPDATE } from "./support/inspector";
import { expect, test } from "./support/test";

test.use({ viewport: { width: 1366, height: 768 } });

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

test("the outline leads to sections and exercises, and test options wait to be needed", async ({
  page,
  bench,
}) => {
  const outline = page.getByRole("group", { name: "Outline" });
  await bench.open(LESSON);
  await button(page, "Outline").click();
  await expect(outline.getByRole("button")).toHaveText([
    "Counting",
    "When nobody listens",
    "Count every visitor",
    "In Go",
  ]);
  await expectAccessible(page, "article");
  await button(page, "When nobody listens").click();
  await expect(page.getByRole("heading", { name: "When nobody listens" })).toBeFocused();
  await button(page, "Outline").click();
  await expect(outline.locator("[aria-current]")).toHaveText("When nobody listens");
  await page.keyboard.press("Escape");

  const coverage = bench.root.getByRole("checkbox", { name: "Coverage" });
  await expect(coverage).toBeHidden();
  await bench.button("Test options").click();
  await expect(coverage).toBeVisible();

  await bench.open("/courses/basics/budgets");
  await button(page, "Outline").click();
  await button(page, "Say hello").click();
  await expect(bench.root.getByRole("heading")).toHaveText("Say hello");
  await bench.button("Instructions").click();
  await expect(page.getByRole("group", { name: "Exercise 2" })).toBeFocused();
});

test("the lesson is read beside the inspector, and no way out leaves an entry in the history", async ({
  page,
  bench,
}) => {
  const inspector = new Inspector(page);
  const debug = async () => {
    await bench.button("Debug the failure").click();
    await inspector.settled();
  };
  const place = () => page.evaluate("navigation.currentEntry.index");
  await page.goto("/courses/basics");
  await bench.open(LESSON);
  const start = await place();
  await bench.run();

  await debug();
  await expect(inspector.root).toContainText("The schedule that failed");
  await page.goBack();
  await expect(inspector.root).toBeHidden();
  await expect(bench.finding("race")).toBeVisible();
  await expect(bench.button("Debug the failure")).toBeFocused();

  await debug();
  await page.keyboard.press("Escape");
  await expect(inspector.root).toBeHidden();
  expect(await place()).toBe(start);
  await page.evaluate(
    () =>
      new Promise((done) => {
        addEventListener("popstate", done, { once: true });
        history.forward();
      }),
  );
  await expect.poll(place, { message: "Forward does not stop on it either" }).toBe(start);

  await debug();
  await inspector.click("Show the lesson");
  const line = /:(\d+)/.exec(await inspector.status.innerText())![1];
  await expect(inspector.lineNumber(Number(line))).toBeInViewport();
  const text = (await page.getByRole("article").boundingBox())!;
  expect((await inspector.root.boundingBox())!.x).toBeGreaterThanOrEqual(text.x + text.width - 1);
  await expectAccessible(page);
  await page.evaluate(() => scrollTo(0, 300));
  await inspector.close();
  await expect(bench.button("Debug the failure")).toBeFocused();
  expect([await place(), await page.evaluate(() => scrollY)]).toEqual([start, 300]);

  // A snippet's inspector takes the place of the workbench's.
  await debug();
  await page.getByRole("article").getByRole("button", { name: "Inspect" }).first().click();
  await button(page, "Timeline").click();
  await expect(inspector.root).toHaveAccessibleName("Inspector: main.ts");
  await button(page, "Open in the workbench").click();
  await expect(inspector.root).toBeHidden();
  expect(await place()).toBe(start);

  await debug();
  await page.getByRole("link", { name: "Next Budgets" }).click();
  await expect(page.locator("h1")).toHaveText("Budgets");
  await page.goBack();
  await expect(page.locator("h1")).toHaveText("Counting");
  expect(await place()).toBe(start);

  await debug();
  await page.reload();
  await expect.poll(place).toBe(start);
  await page.goBack();
  await expect(page).toHaveURL("/courses/basics");
});

test("closing the inspector keeps the last edit of a program that lives in the address", async ({
  page,
  bench,
}) => {
  const inspector = new Inspector(page);
  await inspector.load(LOST_UPDATE);
  await bench.write(`// the last edit\n${LOST_UPDATE}`);
  await inspector.open("Timeline");
  await expect(inspector.button("Show the lesson")).toBeHidden();
  await inspector.close();
  await bench.reload();
  await expect(bench.editor.getByRole("textbox")).toHaveValue(/the last edit/);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true });

  test("code is coloured and wraps, and the statement is a tap away", async ({ page, bench }) => {
    const area = bench.editor.getByRole("textbox");
    await bench.open(LESSON);
    await bench.write(`const long = "${"word ".repeat(30)}${"x".repeat(90)}";\n`.repeat(6));
    const colour = (text: string | RegExp) =>
      bench.editor
        .locator("span")
        .getByText(text)
        .first()
        .evaluate((span) => getComputedStyle(span).color);
    expect(await colour("const")).not.toBe(await colour(/^"word/));

    // The text area needs just the room of its coloured copy, so the two wrap alike.
    const [needed, given] = await area.evaluate((field) => [
      [field.scrollWidth, field.scrollHeight],
      [field.clientWidth, field.previousElementSibling!.clientHeight],
    ]);
    expect(needed).toEqual(given);
    expect(needed[1]).toBeGreaterThan(6 * 4 * 20);
    const overflowing = (all: Element[]) =>
      all.filter((each) => each.scrollWidth > each.clientWidth).length;
    expect(await page.locator("article pre").evaluateAll(overflowing)).toBe(0);
    await expectAccessible(page, "[aria-label=Workbench]");

    await bench.button("Instructions").tap();
    await expect(page.getByText("Visitors come in through several doors")).toBeInViewport();
  });
});
