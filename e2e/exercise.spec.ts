import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { FITTED, LESSON, RIGHT } from "./support/counter";
import { MONACO } from "./support/editor";
import { FIXTURE_COURSES } from "./support/site";
import { expect, test } from "./support/test";

test(
  "a student fails, fixes, submits, passes, and finds it all there after a reload",
  MONACO,
  async ({ page, bench }) => {
    await page.goto("/");
    await expect(page.getByText("0 of 3 exercises passed")).toBeVisible();
    await page.getByRole("link", { name: /Start$/ }).click();
    await bench.ready();

    expect(await bench.run()).toBe("fail");
    await expect(bench.finding("race")).toContainText("count++");
    await expect(bench.editor).toContainText("← data race");

    await bench.type(RIGHT);
    await expect(bench.editor).not.toContainText("← data race");
    await page.keyboard.press("ControlOrMeta+Enter");
    await expect(bench.panel).toContainText("1 test passed");
    await expect(bench.panel).not.toContainText("counts a crowd");

    expect(await bench.submit()).toBe("pass");
    await expect(bench.panel).toContainText("counts a crowd");
    await expect(bench.root.getByRole("status").filter({ hasText: "Exercise passed" })).toHaveCount(
      1,
    );
    await bench.saved();

    await bench.reload();
    await expect(bench.editor).toContainText("myLock");
    await expect(bench.root.getByText("Passed", { exact: true })).toBeVisible();
    await bench.tab("Solution").click();
    await expect(bench.panel).toContainText("SECRET-IN-SOLUTION");

    await page.getByRole("link", { name: "Courses" }).click();
    await expect(page.getByText("1 of 3 exercises passed")).toBeVisible();
    await expect(page.getByRole("link", { name: /Continue/ })).toContainText("Budgets");
  },
);

test("an answer fitted to the visible test fails a hidden one, which the server replays", async ({
  bench,
}) => {
  await bench.open(LESSON);
  await bench.write(FITTED);
  expect(await bench.run()).toBe("pass");
  expect(await bench.submit()).toBe("fail");
  await expect(bench.finding("assertion")).toContainText("five doors");
  await expect(bench.root.getByText("Passed", { exact: true })).toBeHidden();

  await bench.button("Replay").click();
  await expect(bench.panel).toContainText("Same schedule, same failure.");
});

test("hints come one at a time, as text, and stay", async ({ bench }) => {
  await bench.open(LESSON);
  await bench.tab(/Hints/).click();
  await bench.button("Show hint 1 of 2").click();
  await expect(bench.panel.getByRole("listitem")).toHaveText([/What happens between/]);

  await bench.reload();
  await bench.tab(/Hints/).click();
  await bench.button("Show hint 2 of 2").click();
  await expect(bench.panel.getByRole("listitem")).toHaveText([/What happens/, /<b>as text<\/b>/]);
  await expect(bench.button("No more hints")).toBeDisabled();
});

test("reset brings the starter back, and can be undone", MONACO, async ({ bench }) => {
  await bench.open(LESSON);
  await bench.write(RIGHT);
  await bench.button("Reset").click();
  await expect(bench.editor).not.toContainText("myLock");
  await bench.button("Undo").click();
  await expect(bench.editor).toContainText("myLock");
  await bench.saved();
  await bench.reload();
  await expect(bench.editor).toContainText("myLock");
});

test("tests and read-only files cannot be typed in", MONACO, async ({ bench, page }) => {
  await bench.open(LESSON);
  for (const [file, text] of [
    ["counter.test.ts", "counts both doors"],
    ["doors.ts", "DOORS"],
  ]) {
    await bench.tab(`${file} (read-only)`).click();
    await bench.type("x");
    await expect(page.getByText("cannot be changed").first()).toBeVisible();
    await expect(bench.editor).toContainText(text);
  }
});

test(
  "the editor knows the API, and lists type errors and compile errors at their lines",
  MONACO,
  async ({ bench, page }) => {
    await bench.open(LESSON);
    await bench.tab(/Type errors/).click();
    await expect(bench.panel).toContainText("No type errors.");

    const newer =
      "AbortSignal.timeout(1); Array.fromAsync([]); new AsyncDisposableStack(); new Set().union(new Set());";
    await bench.write(
      `${RIGHT}${newer} const wrong: string = new Mutex().tryLock();\ndocument.title;\n`,
    );
    await expect(bench.panel).toContainText("'boolean' is not assignable to type 'string'");
    await expect(bench.panel).toContainText("Cannot find name 'document'");
    await expect(bench.panel.getByRole("button")).toHaveText(["counter.ts:17", "counter.ts:18"]);

    await expect(bench.editor.locator(".squiggly-error")).toHaveCount(2);

    await page.keyboard.type("new Mutex().try");
    await expect(page.locator(".suggest-widget")).toContainText("tryLock");

    await bench.write('import { Mutex } from "go/sync";\nnew Mutex();');
    await page.keyboard.press("ControlOrMeta+Home");
    await bench.editor.getByText("Mutex", { exact: true }).first().hover();
    await expect(page.locator(".monaco-hover:visible")).toContainText("takings");

    await page.setViewportSize({ width: 1366, height: 768 });
    const failing = `export async function countVisits(n) {
  const seen = Promise.resolve(n as number);
  return seen * 2;
}
`;
    await bench.write(failing);
    await expect(bench.editor.locator(".squiggly-error")).toHaveCount(2);
    expect(await bench.run()).toBe("fail");
    await expect(bench.panel.getByRole("group", { name: "Type errors" })).toHaveText(
      /Type error counter.ts:2 .*write await Promise.resolve/,
    );
    await expect(bench.panel.locator("[data-finding] > summary").first()).toBeInViewport({
      ratio: 1,
    });

    await bench.write(`import { Mutex } from "go/sync";${"\n".repeat(8)}export let mu: Mutex;`);
    await bench.editor
      .locator(".view-line", { hasText: "let" })
      .getByText("Mutex", { exact: true })
      .hover();
    const hover = page.locator(".monaco-hover:visible", { hasText: "takings" });
    const showsItsTop = (element: Element) => {
      const { left, top } = element.getBoundingClientRect();
      const isOverHeader = top + 2 < document.querySelector("header")!.offsetHeight;
      return isOverHeader && element.contains(document.elementFromPoint(left + 20, top + 2));
    };
    await expect
      .poll(() => hover.evaluate(showsItsTop), { message: "a hover lies over the header" })
      .toBe(true);

    await bench.write(`import "left-pad";\n${RIGHT}`);
    expect(await bench.run()).toBe("fail");
    await expect(bench.finding("compile")).toContainText("counter.ts:1");
  },
);

test(
  "measurements stand beside their budgets, and each exercise of a lesson keeps its own work",
  MONACO,
  async ({ bench, page }) => {
    const pool = await readFile(
      join(FIXTURE_COURSES, "01-basics/02-budgets/resize/solution/batch.ts"),
      "utf8",
    );
    const over = bench.panel.locator('[data-over="true"]');
    await bench.open("/courses/basics/budgets");

    expect(await bench.run()).toBe("fail");
    await expect(over).toHaveAttribute("data-figure", "virtualMs");
    await expect(over).toContainText("over 500 ms");

    await bench.write(pool.replace("setLimit(4)", "setLimit(12)"));
    expect(await bench.run()).toBe("fail");
    await expect(over).toHaveAttribute("data-figure", "peakBytes");
    await expect(
      bench.panel.getByRole("img", { name: /^Tasks over the run: up to 13/ }),
    ).toBeVisible();

    await bench.write(pool);
    expect(await bench.submit()).toBe("pass");
    await expect(over).toHaveCount(0);

    await bench.button("Next exercise").click();
    await expect(bench.root.getByRole("heading")).toHaveText("Say hello");
    expect(await bench.run()).toBe("fail");
    await expect(bench.panel.getByRole("listitem")).toContainText(["greets", "by name"]);

    await page.getByRole("group", { name: "Exercise 1" }).getByRole("button").click();
    await expect(bench.editor).toContainText("setLimit(4)");
    await expect(bench.panel).toContainText("Exercise passed");
    await bench.tab(/Type errors/).click();
    await expect(bench.panel).toContainText("No type errors.");
    await expect(bench.editor.locator(".squiggly-error")).toHaveCount(0);

    await bench.editor.getByText('"./images"').click();
    await page.keyboard.press("F12");
    await expect(bench.tab(/images\.ts/)).toHaveAttribute("aria-selected", "true");
  },
);

test.describe(() => {
  test.use({ preloadsCompiler: true });

  test("it all works over plain HTTP on a LAN", MONACO, async ({ bench, page, site }) => {
    await bench.open(site.url.replace("127.0.0.1", "classroom.test") + LESSON);
    expect(await page.evaluate(() => isSecureContext)).toBe(false);
    await bench.write(RIGHT);
    expect(await bench.run()).toBe("pass");
    expect(await bench.submit()).toBe("pass");
    await bench.reload();
    await expect(bench.root.getByText("Passed", { exact: true })).toBeVisible();

    await page.getByRole("navigation", { name: "Site" }).getByText("Playground").click();
    await bench.button("Share").click();
    await bench.button("Copy").click();
    await expect(page.getByText("Copied.")).toBeVisible();
  });
});
