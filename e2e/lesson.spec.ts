import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { LESSON } from "./support/counter";
import { MONACO } from "./support/editor";
import { expect, test } from "./support/test";
import { Workbench } from "./support/workbench";

test(
  "snippets run in place, can be edited, and open in the playground",
  MONACO,
  async ({ page, context }) => {
    await page.goto(LESSON);
    const [racing, stuck] = await page.getByRole("group", { name: "Runnable example" }).all();
    await racing.getByRole("button", { name: "Run" }).click();
    await stuck.getByRole("button", { name: "Run" }).click();
    await expect(racing).toContainText("2 different outputs");
    await expect(stuck.locator('[data-finding="deadlock"]')).toContainText("main.ts:5");

    await stuck.getByRole("button", { name: "Edit" }).click();
    await expect(stuck.locator(".view-lines")).toBeVisible();
    await page.keyboard.press("ControlOrMeta+A");
    await page.keyboard.insertText(`export function main() { console.log("un" + "stuck"); }`);
    await page.keyboard.press("ControlOrMeta+Enter");
    await expect(stuck.getByRole("group", { name: "Output" })).toContainText("unstuck");

    const opened = context.waitForEvent("page");
    await stuck.getByRole("link", { name: "Playground" }).click();
    const playground = new Workbench(await opened);
    await playground.ready();
    await expect(playground.editor).toContainText('"un" + "stuck"');
  },
);

test("previous and next lead through a course, and a snippet can be a test", async ({ page }) => {
  await page.goto("/courses/basics");
  await page.getByRole("link", { name: /^Budgets/ }).click();
  await expect(page.getByRole("link", { name: "Previous Counting" })).toBeVisible();
  await page.getByRole("link", { name: "Next Reading" }).click();
  await expect(page).toHaveTitle("Reading · Interleave");
  await expect(page.getByRole("region", { name: "Workbench" })).toBeHidden();
  await page.getByRole("button", { name: "Run" }).click();
  await expect(page.getByRole("group", { name: "Tests" })).toContainText("in a snippet");
});

test("content is read at run time, and what is broken says so while the rest keeps serving", async ({
  page,
  ownSite,
  expectedErrors,
}) => {
  const write = async (path: string, text: string | Buffer) => {
    const file = join(ownSite.content, "01-basics", path);
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, text);
  };
  const shows = (path: string, text: string | RegExp) =>
    expect(async () => {
      await page.goto(ownSite.url + path);
      await expect(page.getByRole("main")).toContainText(text, { timeout: 500 });
    }).toPass();
  expectedErrors.push(/404/);

  await write(
    "04-café/lesson.mdx",
    Buffer.from("\uFEFF---\r\ntitle: Café\r\n---\r\nCrème.\r\n", "utf16le"),
  );
  await write("04-café/thé/exercise.yaml", "title: Un thé");
  await write("04-café/thé/starter/tea.ts", "export {};");
  await shows("/courses/basics/café", "Crème.");
  const api = await page.request.get(`${ownSite.url}/api/exercises/basics/café/thé`);
  expect((await api.json()).exercise.title).toBe("Un thé");

  await write("04-café/lesson.mdx", "---\ntitle: Café\n---\n\n<Poll />\n");
  await shows("/courses/basics/café", "01-basics/04-café/lesson.mdx:5: <Poll> is not known.");
  await write("04-café/lesson.mdx", "---\ntitle: Café\n---\n\nA {brace} too many.\n");
  await shows("/courses/basics/café", "lesson.mdx: brace is not defined.");
  await write("04-café/lesson.mdx", "No front matter.");
  await shows("/", "Needs mending");

  await write("02-budgets/resize/exercise.yaml", "title: Resize\nbudget: 3\n");
  await shows("/courses/basics/budgets", 'resize/exercise.yaml:2: "budget" is not a known field.');
  await expect(page.getByRole("heading", { name: "Say hello" })).toBeVisible();
  await expect(page.getByRole("main")).not.toContainText(ownSite.content);

  await shows(LESSON, "Two tasks print a word each.");
  await shows("/courses/basics/nothing", "There is no such page.");
});
