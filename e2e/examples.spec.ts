import { expectAccessible } from "./support/axe";
import { Inspector } from "./support/inspector";
import { expect, test } from "./support/test";

// These pages start the compiler only when it is asked for, and that first try has to work.
test.use({ preloadsCompiler: true });

test("the home page shows a real failure at once, which the browser can repeat", async ({
  page,
}) => {
  const asked: string[] = [];
  page.on("request", (request) => asked.push(request.url()));
  await page.goto("/");
  const finding = page.locator('[data-finding="panic"]');
  await expect(finding).toContainText("One seat was sold twice");
  await expect(page.getByRole("button", { name: "Run" })).toBeEnabled();
  await expectAccessible(page);
  expect(asked.filter((url) => url.endsWith(".wasm"))).toEqual([]);

  await finding.getByRole("button", { name: "Replay" }).click();
  await expect(finding).toContainText("Same schedule, same failure.");
  await finding.getByRole("button", { name: "Debug" }).click();
  await expect(new Inspector(page).root).toContainText("The schedule that failed");
});

test("an example of the reference runs in place, with its imports", async ({ page }) => {
  await page.goto("/reference/sync");
  const entry = page.locator("#Mutex");
  await entry.getByRole("button", { name: "Run" }).first().click();
  await expect(entry.getByRole("group", { name: "Output" })).toContainText("7");
  await expect(entry).toContainText('import { Mutex, WaitGroup } from "go/sync";');
  await expect(entry.getByRole("button", { name: "Run" }).first()).toBeFocused();
  await expectAccessible(page, "#Mutex");
});

test("the playground opens an example, and Undo brings one's own program back", async ({
  page,
  bench,
}) => {
  await bench.open("/playground");
  await bench.write("// my own");
  await bench.button("Examples").click();
  await expectAccessible(page, "main");
  await bench.button("A deadlock").click();
  await bench.run();
  await expect(bench.finding("deadlock")).toBeVisible();

  await bench.button("Examples").click();
  await bench.button("A table of tests").click();
  await expect(bench.finding("deadlock")).toBeHidden();
  await expect(bench.button("Benchmark")).toBeVisible();
  await bench.button("Undo").click();
  await expect(bench.editor.getByRole("textbox")).toHaveValue("// my own");
});
