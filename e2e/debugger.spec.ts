import { LESSON } from "./support/counter";
import { MONACO } from "./support/editor";
import { Inspector, LOST_UPDATE } from "./support/inspector";
import { LOCK_ORDER } from "./support/programs";
import { expect, test } from "./support/test";

const SUM = `function double(n: number) {
  const twice = n * 2;
  return twice;
}

export function main() {
  let total = 0;
  for (let i = 1; i <= 5; i++) {
    total += double(i);
  }
  const result = { total, tags: ["<b>sum</b>"] };
  console.log("total is", result.total);
}
`;

let inspector: Inspector;

test.beforeEach(({ page }) => {
  inspector = new Inspector(page);
});

async function debug(source: string) {
  await inspector.load(source);
  await inspector.open("Debug");
  await expect(inspector.status).toContainText("At the start.");
}

async function runTo(line: number) {
  await inspector.lineNumber(line).click();
  await inspector.press("F5");
  await expect(inspector.status).toContainText(`At a breakpoint. Next, main runs main.ts:${line}`);
}

test(
  "a conditional breakpoint stops only when its condition holds, in either direction",
  MONACO,
  async () => {
    await debug(SUM);
    await inspector.lineNumber(9).click({ modifiers: ["Shift"] });
    const condition = inspector.root.getByLabel("Condition for main.ts:9");
    await expect(condition).toBeFocused();
    // Some of these letters are shortcuts anywhere else.
    await condition.pressSequentially("i === 4 && total > 0");
    await inspector.press("F5");
    await expect(inspector.status).toContainText("At a breakpoint.");
    await expect(inspector.value("i")).toHaveText("4");
    await expect(inspector.value("total")).toHaveText("12");

    await inspector.press("F5");
    await expect(inspector.status).toContainText("The run has ended.");
    await expect(inspector.section("Output")).toContainText("total is 30");

    await inspector.press("Alt+F5");
    await expect(inspector.value("i")).toHaveText("4");
    await expect(inspector.section("Output")).not.toContainText("total is");

    await condition.fill("i ===");
    await inspector.press("F5");
    await expect(inspector.root.getByRole("alert").filter({ hasText: "i ===" })).toBeVisible();
  },
);

test("stepping back shows the old value, and steps go into and out of calls", async () => {
  await debug(SUM);
  await runTo(9);
  await expect(inspector.value("total")).toHaveText("0");
  await inspector.press("F10");
  await expect(inspector.value("total")).toHaveText("2");
  await inspector.press("Alt+F10");
  await expect(inspector.value("total")).toHaveText("0");

  await inspector.press("F11");
  await expect(inspector.value("n")).toHaveText("1");
  const calls = inspector.root.getByRole("list", { name: /^Stack of main/ }).getByRole("button");
  await expect(calls).toHaveText([/double main.ts:2/, /main main.ts:9/]);
  await calls.last().click();
  await expect(inspector.value("i")).toHaveText("1");
  await calls.first().click();
  await expect(inspector.value("n")).toHaveText("1");

  await inspector.press("Shift+F11");
  await expect(calls).toHaveCount(1);
  await expect(inspector.value("total")).toHaveText("2");
});

test("an object's line shows what it holds, and no two moves share an icon", async () => {
  await debug(`import { Atomic } from "go/atomic";
export async function main() {
  const stock = { left: new Atomic(5), shelves: [{ id: 1 }] };
  console.log(stock.left.load());
}
`);
  await runTo(4);
  await expect(inspector.value("stock")).toHaveText("{ left: Atomic(5), shelves: [ { id: 1 } ] }");
  const icons = await inspector.root
    .getByRole("group", { name: /^(Backwards|Forwards)$/ })
    .locator("svg")
    .evaluateAll((all) => all.map(({ innerHTML }) => innerHTML));
  expect(new Set(icons).size).toBe(8);
  await inspector.expectAccessible();
});

test("changing a value changes the output, until it is undone", async () => {
  await debug(SUM);
  await runTo(11);
  await inspector.click("Change total");
  await inspector.root.getByLabel("New value of total").fill("total + 12");
  await inspector.press("Enter");
  await expect(inspector.value("total")).toHaveText("42");
  await inspector.click("Continue");
  await expect(inspector.section("Output")).toContainText("total is 42");

  await inspector.click("Undo total = total + 12");
  await expect(inspector.section("Output")).toContainText("total is 30");
});

test("Escape leaves a value as it was, and the inspector open", async () => {
  await debug(SUM);
  await runTo(11);
  await inspector.click("Change total");
  await inspector.root.getByLabel("New value of total").fill("7");
  await inspector.press("Escape");
  await expect(inspector.value("total")).toHaveText("30");
  await expect(inspector.button("Change total")).toBeFocused();
});

test("values unfold as text, and watches and breakpoints outlast an edit of the code", async ({
  bench,
}) => {
  await bench.open("/playground");
  await bench.write(SUM);
  await inspector.open("Debug");
  await runTo(12);
  await inspector.click("result");
  await expect(inspector.value("tags")).toContainText("<b>sum</b>");
  await inspector.root.getByLabel("Expression to watch").fill("total / 2");
  await inspector.press("Enter");
  await expect(inspector.value("total / 2", "Watches")).toHaveText("15");
  await inspector.close();

  await bench.write(`// Moves every line down.\n${SUM}`);
  await inspector.open("Debug");
  await inspector.press("c");
  await expect(inspector.status).toContainText("At a breakpoint. Next, main runs main.ts:13");
  await expect(inspector.value("total / 2", "Watches")).toHaveText("15");
  await inspector.click("Stop watching total / 2");
  await expect(inspector.value("total / 2", "Watches")).toBeHidden();
});

test("the slider covers the whole run", async () => {
  await debug(SUM);
  const slider = inspector.root.getByRole("slider", { name: "Position in the run" });
  await slider.focus();
  await inspector.press("End");
  await expect(inspector.status).toContainText("The run has ended.");
  await inspector.press("ArrowLeft");
  await expect(inspector.status).toContainText("main.ts:12");
  await inspector.press("Home");
  await expect(inspector.status).toContainText("At the start.");
});

test("debugging a failure follows the schedule that failed", async ({ bench }) => {
  await debug(LOST_UPDATE);
  await inspector.press("F5");
  await expect(inspector.status).toContainText("The run has ended.");
  await inspector.close();

  expect(await bench.run()).toBe("fail");
  await bench.finding("panic").getByRole("button", { name: "Debug" }).click();
  const failure = inspector.root.locator("[data-finding=panic]");
  await expect(failure).toContainText("a deposit was lost");
  await expect(inspector.status).toContainText("About to fail. Next, main runs main.ts:15");
  await inspector.click("Continue");
  await expect(inspector.status).toContainText("The run has failed.");
  await expect(failure).toContainText("a deposit was lost");

  await inspector.click("Continue backwards");
  await expect(failure).toBeHidden();
  await runTo(15);
  await expect(inspector.value("final")).toHaveText("1");
  await inspector.click("Go to the failure");
  await expect(failure).toContainText("a deposit was lost");
});

test("a deadlock shows who waits for which lock, and passes axe", MONACO, async ({ bench }) => {
  await inspector.load(LOCK_ORDER);
  expect(await bench.run()).toBe("fail");
  await bench.finding("deadlock").getByRole("button", { name: "Debug" }).click();
  await expect(inspector.section("Tasks").getByText(/waits to lock/)).toHaveCount(2);
  await expect(inspector.section("Channels and locks").getByText(/locked by/)).toHaveCount(2);
  await inspector.lineNumber(5).click();
  await inspector.click("Keys");
  await inspector.expectAccessible();
});

test(
  "with the plain editor, the keyboard alone sets a breakpoint",
  MONACO,
  async ({ page, bench }) => {
    await inspector.load(SUM);
    await bench.root.getByLabel("Plain editor").check();
    await inspector.open("Debug");
    await inspector.button("Breakpoint on line 1").focus();
    await inspector.press("ArrowDown", "ArrowDown", "Enter", "F5");
    await expect(inspector.button("Breakpoint on line 3")).toHaveAttribute("aria-pressed", "true");
    await expect(inspector.value("twice")).toHaveText("2");
    await inspector.expectAccessible();

    await inspector.press("F9", "F5");
    await expect(inspector.status).toContainText("The run has ended.");
    await expect(page.locator(".monaco-editor")).toHaveCount(0);
  },
);

test("a test's failure opens in the right file, and the stack leads to the test", async ({
  bench,
}) => {
  await bench.open(LESSON);
  expect(await bench.run()).toBe("fail");
  await bench.finding("race").getByRole("button", { name: "Debug" }).click();
  await expect(inspector.status).toContainText(/About to fail.*counter.ts:8/);
  await expect(inspector.root.locator("[data-finding=race]")).toContainText("count");

  await inspector
    .section("Tasks")
    .getByRole("button", { name: /counter.test.ts/ })
    .click();
  const files = inspector.root.getByRole("tablist", { name: "Files" });
  await expect(files.getByRole("tab", { selected: true })).toHaveText("counter.test.ts");
  await expect(inspector.code).toContainText("called from here");
});
