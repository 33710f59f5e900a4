import { join } from "node:path";
import { ROOT } from "../scripts/setup/root.js";
import { Inspector } from "./support/inspector";
import { Site } from "./support/site";
import { test as base, expect } from "./support/test";

const test = base.extend({
  site: [
    async ({}, use) => {
      const site = await Site.open(join(ROOT, "content"));
      await use(site);
      await site.close();
    },
    { scope: "worker", timeout: 600_000 },
  ],
});

test("a stale write stands in its own task's column, and the win leads on", async ({
  page,
  bench,
}) => {
  await bench.open("/courses/debugging/be-the-scheduler");
  const title = bench.root.getByRole("heading", { name: "Lose three visitors" });
  await expect(title).toBeVisible();
  const inspector = new Inspector(page);
  await inspector.open("Be the scheduler");
  // The side gate reads, and writes only when the front gate has ended and it is the last to go.
  await page.keyboard.type("1123333333");

  const history = inspector.root.getByRole("table", { name: "Your choices so far" });
  await expect(history.getByRole("columnheader")).toHaveText([
    "Choice",
    "main",
    "task 2 (side gate)",
    "task 3 (front gate)",
  ]);
  const column = (at: number) => history.locator(`tbody td:nth-child(${at + 2}) span:first-child`);
  await expect(column(1)).toHaveText(["reads 0 from visitors", "sets visitors to 1", "ends"]);
  await expect(column(2)).toContainText(["reads 2 from visitors", "sets visitors to 3"]);

  const win = inspector.root.getByRole("region", { name: "Puzzle solved" });
  await expect(win).toContainText("Goal reached in 10 choices");
  await expect(win).toBeFocused();
  await inspector.expectAccessible();
  await win.getByRole("button", { name: "Next exercise" }).click();
  await expect(inspector.root).toBeHidden();
  await expect(title).toBeHidden();
  await expect(bench.button("Be the scheduler")).toBeVisible();
});
