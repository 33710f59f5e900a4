import { deflateRawSync } from "node:zlib";
import { MONACO } from "./support/editor";
import { HELLO, LOCK_ORDER } from "./support/programs";
import { expect, test } from "./support/test";
import { Workbench } from "./support/workbench";

test(
  "a deadlock shows who waits for whom, its story and a dump, and replays step by step",
  MONACO,
  async ({ bench }) => {
    await bench.open("/playground");
    await bench.write(LOCK_ORDER);
    expect(await bench.run()).toBe("fail");
    const finding = bench.finding("deadlock");
    await expect(finding).toContainText("all goroutines are asleep - deadlock!");
    await expect(finding).toContainText("await to.lock();");

    const story = finding.getByRole("table", { name: "The steps that led here" });
    expect(await story.getByRole("columnheader").count()).toBeGreaterThanOrEqual(3);
    await expect(story.getByRole("rowheader").first()).toHaveText("1");

    await expect(finding).toContainText(/With step \d+ before step \d+, this run passes/);
    await expect(story.getByRole("img", { name: "Its order matters:" })).toHaveCount(2);

    await finding.getByText("Goroutine dump").click();
    await expect(finding.getByText(/goroutine 1 \[/)).toBeVisible();

    await bench.button("Replay").click();
    await expect(finding).toContainText("Same schedule, same failure.");
    await bench.button("Next step").click();
    await expect(story.locator("[aria-current] th")).toHaveText("2");

    await finding.getByRole("button", { name: "main.ts:5" }).first().click();
    await expect(bench.editor.getByRole("textbox")).toBeFocused();
  },
);

test("a failure opens with its situation, and a pass says what it left untried", async ({
  bench,
  page,
}) => {
  const program = (most: number) => `import { chan, go, select } from "go";
import { count } from "go/scenario";
import { after } from "go/time";
export async function main() {
  const boxes = count("box(es)", { max: ${most} });
  const packed = chan<number>(1);
  go(() => packed.send(boxes));
  await select({ packed, late: after(1000) });
  if (boxes > 10) throw new Error("the van is full");
}`;
  await bench.open("/playground");
  await bench.write(program(20));
  expect(await bench.run()).toBe("fail");
  await expect(bench.finding("panic").locator("summary").first()).toContainText(
    /Situation: 11 boxes\.\s*panic: the van is full$/,
  );

  await bench.write(program(2));
  expect(await bench.run()).toBe("pass");
  await expect(page.getByText(/^Proved: .* · early timers were not tried/)).toBeVisible();
});

test("a long story opens at its end, and unfolds", async ({ bench }) => {
  await bench.open("/playground");
  await bench.write(`import { chan, go } from "go";
    export async function main() {
      const numbers = chan<number>();
      go(async () => {
        await numbers.send((await numbers.recv())! + 1);
        await numbers.send((await numbers.recv())! + 1);
        await numbers.send((await numbers.recv())! + 1);
      });
      await numbers.send(0);
      await numbers.send((await numbers.recv())! + 1);
      await numbers.send((await numbers.recv())! + 1);
      if ((await numbers.recv()) === 5) throw new Error("one too many");
    }`);
  expect(await bench.run()).toBe("fail");
  const numbers = bench.finding("panic").getByRole("rowheader");
  await expect(numbers.first()).not.toHaveText("1");
  await bench.panel.getByRole("button", { name: /^Show the first \d+ steps/ }).click();
  await expect(numbers.first()).toHaveText("1");
});

test("the options reach the engine", async ({ bench, page }) => {
  await bench.open("/playground");
  expect(await bench.run()).toBe("fail");
  const token = await bench.finding("race").getByTitle("The replay token").innerText();

  await page.getByLabel("Replay token").fill(token);
  expect(await bench.run()).toBe("fail");
  await expect(bench.panel).toContainText("1 schedule tried");

  await page.getByLabel("Replay token").fill("nonsense");
  await bench.button("Run").click();
  await expect(bench.panel).toContainText("This cannot be run");
  await page.getByLabel("Replay token").clear();

  await page.getByLabel("Race detector").uncheck();
  await bench.button("Run").click();
  const outputs = bench.panel.getByRole("group", { name: "2 different outputs" });
  await expect(outputs.getByRole("listitem").filter({ hasText: "count is 1" })).toContainText(
    /\d+ times?/,
  );

  await page.getByLabel("Schedules").fill("1");
  expect(await bench.run()).toBe("pass");
  await expect(bench.panel).toContainText("1 schedule");

  await page.getByLabel("Schedules").fill("200");
  await bench.write(`import { chan, go, select } from "go";
    import { after } from "go/time";
    export async function main() {
      const work = chan<number>(1);
      go(() => work.send(1));
      console.log((await select({ work, late: after(10) })).case);
    }`);
  await bench.run();
  await expect(outputs).toBeHidden();
  await page.getByLabel("Early timers").check();
  await bench.run();
  await expect(outputs).toContainText("late");

  await bench.write(
    `export function main() { for (let n = 0; n < 6e6; n++) n = n; throw "ended"; }`,
  );
  await page.getByLabel("Step limit").fill("30");
  await bench.run();
  await expect(bench.finding("panic")).toContainText("ended");
});

test("several files with tests travel in a link, which leaves the reader's own work alone", async ({
  bench,
  page,
  context,
}) => {
  const addFile = async (name: string) => {
    await bench.button("New file").click();
    await page.getByLabel("File name").fill(name);
    await page.keyboard.press("Enter");
  };
  await bench.open("/playground");
  await addFile("../up");
  await expect(page.getByText("Use a name such as")).toBeVisible();
  await addFile("util/greet");
  await bench.write(`export const greeting = "héllo 🌍";`);
  await addFile("greet.test.ts");
  await bench.write(`import { test } from "go/testing";
    import { greeting } from "./util/greet";
    test("greets", (t) => t.log(greeting));`);
  await page.getByLabel("Seed").fill("7");
  await bench.button("Share").click();
  const link = await page.getByLabel("Link to this program").inputValue();

  await bench.button("Reset").click();
  await bench.write(HELLO);

  const reader = new Workbench(await context.newPage());
  await reader.open(link);
  await expect(reader.page.getByLabel("Seed")).toHaveValue("7");
  expect(await reader.run()).toBe("pass");
  await expect(reader.panel).toContainText("héllo 🌍");
  await reader.write("// the reader's edit");
  await expect(reader.page).not.toHaveURL(link);
  await reader.reload();
  await expect(reader.editor).toContainText("the reader's edit");

  await reader.page.getByRole("link", { name: "Playground" }).click();
  await expect(reader.editor).toContainText("6 * 7");
});

test("files can be renamed, deleted and brought back", MONACO, async ({ bench, page }) => {
  const tabs = page.getByRole("tablist", { name: "Files" }).getByRole("tab");
  await bench.open("/playground");
  await bench.button("New file").click();
  await page.keyboard.type("one\n");
  await bench.write("export const kept = 1;");
  await bench.button("Rename one.ts").click();
  await page.getByLabel("File name").fill("two.ts");
  await page.keyboard.press("Enter");
  await bench.button("Delete two.ts").click();
  await expect(tabs).toHaveText(["main.ts"]);
  await bench.button("Undo").click();
  await bench.tab("two.ts").click();
  await expect(bench.editor).toContainText("kept");
});

test("a link in the first format opens, and a damaged or oversized one says so", async ({
  bench,
  page,
}) => {
  const link = (code: string) => {
    const program = JSON.stringify({ files: { "main.ts": code }, entry: "main.ts" });
    return `/playground#v1.${deflateRawSync(program).toString("base64url")}`;
  };
  await bench.open(link(HELLO));
  await expect(bench.editor).toContainText("6 * 7");

  await page.goto(link(HELLO).slice(0, -20));
  await expect(page.getByText("This link is damaged or cut short")).toBeVisible();
  await page.goto(link("x".repeat(50_000_000)));
  await expect(page.getByText("This link holds too large a program")).toBeVisible();
  await page.goto("/playground#v2.abc");
  await expect(page.getByText("made by a newer Interleave")).toBeVisible();
});
