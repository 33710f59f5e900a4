import { readFile } from "node:fs/promises";
import { expectAccessible } from "./support/axe";
import { MONACO } from "./support/editor";
import { expect } from "./support/test";
import { PUZZLE, test, WRITE_TESTS } from "./support/toolkit";

const checking = (baskets: string, check: string) => `import { test } from "go/testing";
import { checkout } from "./checkout";

test("baskets", (t) => {
  const charged: number[] = [];
  for (const cents of [${baskets}]) checkout({ charge: (sum) => charged.push(sum) }, cents);
  t.equal(charged, [${check}]);
});
`;

test(
  "a write-tests exercise is solved by its coverage and its hints, and sends no mutant",
  MONACO,
  async ({ page, bench }) => {
    const bodies: Promise<string>[] = [];
    page.on("requestfinished", (request) => {
      if (!request.url().includes("/assets/"))
        bodies.push(request.response().then((response) => response!.text()));
    });
    await bench.open(WRITE_TESTS);
    await expect(bench.panel).toContainText("100% of the statements");
    expect(await bench.run()).toBe("fail");
    await expect(bench.panel.locator("[data-share=Statements]")).toContainText(
      "66.6% 2 of 3 needs 100%",
    );

    await bench.button("checkout.ts, line 7, not covered").click();
    await expect(bench.tab(/^checkout.ts.*read-only/)).toHaveAttribute("aria-selected", "true");
    await expect(bench.editor.getByTitle(/^Not covered/)).toHaveCount(1);
    await expect(bench.editor.getByTitle(/^Partly covered/)).toHaveCount(2);
    await expectAccessible(page);
    const download = page.waitForEvent("download");
    await bench.button("Download LCOV").click();
    expect(await readFile(await (await download).path(), "utf8")).toContain("DA:7,0");

    await bench.tab("checkout.test.ts").click();
    await bench.write(checking("0, 300", "300"));
    expect(await bench.submit()).toBe("fail");
    await expect(bench.panel).toContainText("caught 1 of 2");
    await expect(bench.panel).toContainText("What does a basket of 1000 cents cost?");

    await bench.write(checking("0, 300, 1000", "300, 900"));
    expect(await bench.submit()).toBe("pass");
    await expect(bench.panel).toContainText("caught 2 of 2");
    await bench.tab(/^checkout.ts/).click();
    await expect(bench.editor.getByTitle(/^Covered/)).toHaveCount(3);
    await bench.root.getByRole("checkbox", { name: "Coverage" }).uncheck();
    await expect(bench.editor.getByTitle(/^Covered/)).toHaveCount(0);

    const api = `${WRITE_TESTS.replace("courses", "api/exercises")}/checkout`;
    const reloads = [WRITE_TESTS, api].map(async (path) => (await page.request.get(path)).text());
    const all = (await Promise.allSettled([...bodies, ...reloads]))
      .flatMap((each) => (each.status === "fulfilled" ? each.value : []))
      .join("\n");
    expect(all).toContain("What does a basket");
    expect(/SECRET-[A-Z-]+|charges-nothing|no-discount/.exec(all)?.[0]).toBeUndefined();
  },
);

test("a puzzle is won by picking the turns, and the win is kept", async ({ page, bench }) => {
  await bench.open(PUZZLE);
  await expect(bench.root).toContainText("Make the program print balance 1");
  await expect(bench.root.getByRole("button", { name: /Run|Submit|Inspect|Debug/ })).toHaveCount(0);
  await expectAccessible(page);
  await bench.button("Be the scheduler").click();

  const dialog = page.getByRole("dialog");
  const tasks = dialog.getByRole("list", { name: "Tasks" });
  const steps = dialog.getByRole("table", { name: "Your choices so far" }).getByRole("rowheader");
  async function step(task: RegExp) {
    const before = await steps.count();
    await tasks.getByRole("button", { name: task }).first().click();
    await expect(steps).toHaveCount(before + 1);
  }
  const canGo = (task: RegExp) => tasks.getByRole("button", { name: task }).count();
  await step(/^main/);
  while (await canGo(/^main/)) await step(/^main/);
  for (const task of [/^task 2/, /^task 3/]) {
    do await step(task);
    while (!(await steps.last().locator("../..").textContent())!.includes("loads"));
  }
  while (await canGo(/./)) await step(/./);
  await expect(dialog).toContainText("Goal reached in");

  await dialog.getByRole("button", { name: "Close" }).click();
  await expect(bench.panel).toContainText("Exercise passed");
  await bench.reload();
  await expect(bench.panel).toContainText("they reach the goal");
  await expect(bench.root.getByText("Passed", { exact: true })).toBeVisible();
});
