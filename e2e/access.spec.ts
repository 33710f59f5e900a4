import type { Page } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { LESSON, RIGHT } from "./support/counter";
import { MONACO } from "./support/editor";
import { LOCK_ORDER } from "./support/programs";
import { expect, test } from "./support/test";

async function expectToFit(page: Page) {
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
}

test(
  "every kind of page passes axe in both themes",
  MONACO,
  async ({ page, bench, expectedErrors }) => {
    expectedErrors.push(/404/);
    for (const path of ["/", "/courses/basics", "/courses/basics/reading"]) {
      await page.goto(path);
      await expectAccessible(page);
    }
    for (const path of [LESSON, "/courses/basics/budgets"]) {
      await bench.open(path);
      await bench.run();
      await expectAccessible(page);
    }
    await page.goto("/courses/basics/nothing");
    await expectAccessible(page);
    await bench.open("/playground");
    await bench.button("Share").click();
    await bench.write(LOCK_ORDER);
    await bench.run();
    await expectAccessible(page);
  },
);

test("an exercise can be done by keyboard alone", MONACO, async ({ page, bench }) => {
  const tabTo = async (target: ReturnType<Page["locator"]>, key = "Tab") => {
    for (let presses = 0; presses < 40; presses++) {
      if (await target.evaluate((element) => element === document.activeElement)) return;
      await page.keyboard.press(key);
    }
    throw new Error(`${key} never reached ${target}`);
  };
  await bench.open(LESSON);
  await tabTo(page.getByRole("button", { name: "Open in the workbench" }));
  await page.keyboard.press("Enter");
  await tabTo(bench.tab("counter.ts"));
  await page.keyboard.press("ArrowRight");
  await expect(bench.editor).toContainText("counts both doors");
  await page.keyboard.press("Home");

  await tabTo(bench.editor.getByRole("textbox"));
  await expect(bench.editor.getByRole("textbox")).toHaveAccessibleName(/Escape and then Tab/);
  await expect(bench.editor.getByText("Esc, then Tab, leaves the editor")).toBeVisible();
  await page.keyboard.press("ControlOrMeta+Enter");
  const announced = bench.root.getByRole("status").first();
  await expect(announced).toContainText("The test failed. Data race on `count`");
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.insertText(RIGHT);
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  const handle = page.getByRole("separator", { name: "Size of the editor" });
  await expect(handle).toBeFocused();
  await page.keyboard.press("ArrowUp");
  await expect(handle).toHaveAttribute("aria-valuenow", "57");

  await page.keyboard.press("Shift+Tab");
  await page.keyboard.press("Escape");
  await tabTo(bench.button("Submit"), "Shift+Tab");
  await page.keyboard.press("Enter");
  await expect(announced).toContainText("Exercise passed");
});

test("the plain editor indents, names what it marks, and passes axe with every panel", async ({
  page,
  bench,
}) => {
  const area = bench.editor.getByRole("textbox");
  await bench.open(LESSON);
  expect(await bench.run()).toBe("fail");
  await expect(area).toHaveAccessibleDescription("Line 8: data race");
  await expect(bench.editor.getByText("← data race")).toBeVisible();

  await area.clear();
  await page.keyboard.type("if (a) {\nb();\nc();");
  await expect(area).toHaveValue("if (a) {\n  b();\n  c();");
  await page.keyboard.press("Tab");
  await expect(area).not.toBeFocused();

  await bench.write(RIGHT);
  expect(await bench.submit()).toBe("pass");
  await expectAccessible(page);
  await bench.tab(/Hints/).click();
  await bench.button("Show hint 1 of 2").click();
  await expect(bench.panel.getByRole("listitem")).toHaveCount(1);
  await expectAccessible(page, "[aria-label=Workbench]");
  await bench.tab(/Solution/).click();
  await expect(bench.panel).toContainText("SECRET-IN-SOLUTION");
  await expectAccessible(page, "[aria-label=Workbench]");
});

test("the chosen theme and pane width are remembered", MONACO, async ({ page, bench }) => {
  const handle = page.getByRole("separator", { name: "Width of the lesson" });
  await bench.open(LESSON);
  await page.getByRole("button", { name: "Switch between light and dark" }).click();
  await expect(bench.editor.locator(".monaco-editor.vs-dark")).toBeVisible();
  await page.mouse.move((await handle.boundingBox())!.x, 400);
  await page.mouse.down();
  await page.mouse.move(1440 * 0.35, 400);
  await page.mouse.up();

  await bench.reload();
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
  await expect(handle).toHaveAttribute("aria-valuenow", "35");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 375, height: 740 }, hasTouch: true, isMobile: true });

  test("pages fit, and the editor is a text area", MONACO, async ({ page, bench }) => {
    const fetched: string[] = [];
    page.on("request", (request) => fetched.push(request.url()));
    for (const path of ["/", "/courses/basics", "/courses/basics/budgets"]) {
      await page.goto(path);
      await expectToFit(page);
    }

    await page.goto(LESSON);
    await page.getByRole("button", { name: "Run" }).nth(1).tap();
    await expect(page.locator('[data-finding="deadlock"]')).toBeVisible();
    await page.getByRole("button", { name: "Open in the workbench" }).tap();
    await expect(bench.button("Submit")).toBeInViewport();
    expect(await bench.run()).toBe("fail");
    await expectToFit(page);
    await expectAccessible(page);
    await bench.editor.locator("textarea").fill(RIGHT);
    expect(await bench.submit()).toBe("pass");

    await page.goto("/playground");
    await bench.run();
    await expectToFit(page);
    expect(fetched.filter((url) => url.includes("monaco"))).toEqual([]);
  });
});
