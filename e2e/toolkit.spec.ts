import { expectAccessible } from "./support/axe";
import { MONACO } from "./support/editor";
import { expect } from "./support/test";
import { playgroundWith, test, WRITE_TESTS } from "./support/toolkit";

const joining = (work: string) => `import { benchmark } from "go/testing";

const words = new Array(50).fill("word");
benchmark("join", (b) => {
  while (b.loop()) { ${work} }
});
`;

test("a benchmark is compared with the run before", async ({ page, bench }) => {
  await bench.open(
    playgroundWith({
      "join.test.ts": joining(`let text = ""; for (const word of words) text += word;`),
    }),
  );
  await expect(bench.button("Fuzz")).toBeHidden();
  await bench.button("Benchmark").click();
  const cells = bench.panel.getByRole("table", { name: "Benchmarks" }).getByRole("cell");
  await expect(cells.last()).toHaveText("50");

  await bench.button("Benchmark").click();
  await expect(cells.first()).toContainText("noise");
  await expect(cells.last()).toHaveText("50same");

  await bench.write(joining(`words.join("");`));
  await bench.button("Benchmark").click();
  await expect(cells.last()).toHaveText("1−98%was 50");
  await expectAccessible(page);
});

test("a fuzz failure becomes a regression test", async ({ page, bench }) => {
  const source = `import { fuzz } from "go/testing";

fuzz("small", { types: ["int"], seeds: [[1]] }, (t, n) => {
  if (n > 40) t.error("too large");
});
`;
  await bench.open(playgroundWith({ "small.test.ts": source }));
  expect(await bench.run()).toBe("pass");
  await bench.button("Fuzz").click();
  await bench.button("Add as a regression test").click();
  await expect(bench.editor).toContainText("import { fuzz, regression }");
  await expect(bench.editor).toContainText(`regression("small", [41]);`);
  await expectAccessible(page);
  expect(await bench.run()).toBe("fail");
  await expect(bench.panel.locator("[data-status=fail]").last()).toContainText("regression#1");
});

test("fuzzing counts its inputs as it goes, and can be stopped", async ({ bench }) => {
  const source = `import { fuzz } from "go/testing";
fuzz("slow", { types: ["int"] }, () => { for (let n = 0; n < 2000; n++); });
`;
  await bench.open(playgroundWith({ "slow.test.ts": source }));
  await bench.button("Fuzz").click();
  await expect(bench.root.locator("[data-activity]")).toHaveText(/Fuzzing: [\d,]+ input/);
  await bench.button("Stop").click();
  await expect(bench.panel).toContainText("Stopped");
});

test(
  "golden files are written and shared, and a pattern and short mode narrow a run",
  MONACO,
  async ({ page, bench }) => {
    const source = `import { short, test } from "go/testing";

test("bill", (t) => t.golden("bill", "tea: 3 <b>\\n"));
test("slow", (t) => (short() ? t.skip("takes too long") : t.error("it ran")));
`;
    await bench.open(playgroundWith({ "bill.test.ts": source }));
    await bench.root.getByLabel("Run only the tests that match").fill("bill");
    expect(await bench.run()).toBe("fail");
    await expect(bench.panel).not.toContainText("slow");
    await bench.button("Update golden files").click();
    await expect(bench.editor).toContainText("tea: 3 <b>");

    await bench.root.getByLabel("Run only the tests that match").clear();
    await bench.root.getByLabel("Short mode").check();
    await bench.button("Share").click();
    const link = await bench.root.locator("input[readonly]").inputValue();
    await page.goto("/");
    await bench.open(link);
    expect(await bench.run()).toBe("pass");
    await expect(bench.panel).toContainText("takes too long");
    await bench.tab("Type errors").click();
    await expect(bench.panel).toContainText(/No type errors/i);
  },
);

test(
  "the mock of a read-only interface is written into the test file, and works",
  MONACO,
  async ({ bench, page }) => {
    await bench.open(WRITE_TESTS);
    await bench.write(`import { test } from "go/testing";
import { checkout } from "./checkout";

test("an empty basket is not charged", (t) => checkout(new MockTill(new Controller(t)), 0));
`);
    await bench.tab(/^checkout.ts/).click();
    const lens = bench.editor.getByText("Write MockTill in checkout.test.ts");
    await expect(lens).toBeVisible();
    await bench.editor.getByText("interface", { exact: true }).click({ button: "right" });
    await expect(page.getByRole("menuitem", { name: /Write a Mock Class/ })).toBeVisible();
    await page.keyboard.press("Escape");
    await lens.click();
    await expect(bench.editor).toContainText("class MockTill implements Till");
    await bench.run();
    await expect(bench.panel.locator("[data-status=pass]")).toContainText("an empty basket");
    await bench.tab("Type errors").click();
    await expect(bench.panel).toContainText(/No type errors/i);
  },
);

test("a snippet paints its coverage, and opens the inspector on its test", async ({ page }) => {
  await page.goto(WRITE_TESTS);
  const snippet = page.getByRole("group", { name: "Runnable example" });
  await snippet.getByRole("button", { name: "Run", exact: true }).click();
  await expect(snippet.getByTitle(/^Not covered/)).toContainText("return -1");
  await snippet.getByRole("button", { name: "Inspect" }).click();
  await snippet.getByRole("button", { name: "Timeline" }).click();
  const dialog = page.getByRole("dialog", { name: "Inspector: five is positive" });
  await expect(dialog.getByRole("application", { name: /^Timeline of/ })).toBeVisible();
});
