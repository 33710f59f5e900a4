import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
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

test(
  "a lesson can be read and its exercise typed in before the editor has loaded",
  MONACO,
  async ({ page, bench }) => {
    let release = () => {};
    const held = new Promise<void>((resolve) => (release = resolve));
    await page.route("**/assets/monaco*", (route) => held.then(() => route.continue()));
    await page.goto(LESSON, { waitUntil: "domcontentloaded" });
    await expect(page.getByRole("cell", { name: "a receiver" })).toBeVisible();
    await expect(page.getByRole("note")).toContainText("A sleep is not a wait.");
    await expect(bench.root.locator("[data-loading]")).toContainText("Loading the editor");

    await expect(bench.editor.getByRole("textbox")).toBeEditable();
    await bench.type("// begun early,");
    release();
    await bench.ready();
    await page.keyboard.type(" and carried on");
    await expect(bench.editor).toContainText("// begun early, and carried on");
  },
);

test("a lesson's own script is within 200 KB, and the large assets are cached for good", async ({
  request,
}) => {
  const html = await (await request.get(LESSON)).text();
  let total = 0;
  for (const [tag, src] of html.matchAll(/<script src="([^"]+)"[^>]*>/g)) {
    if (/nomodule/i.test(tag)) continue;
    const script = await request.get(src);
    const body = await script.body();
    total += script.headers()["content-encoding"] ? gzipSync(body).length : body.length;
  }
  expect(total).toBeGreaterThan(0);
  expect(total).toBeLessThan(200_000);

  const wasm = /\/assets\/esbuild\.\w+\.wasm/.exec(html)![0];
  for (const encoding of ["br", "gzip"]) {
    const response = await request.head(wasm, { headers: { "Accept-Encoding": encoding } });
    expect(response.headers()).toMatchObject({
      "content-encoding": encoding,
      "content-type": "application/wasm",
      "cache-control": expect.stringContaining("immutable"),
    });
  }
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

  await write("04-café/lesson.mdx", "---\ntitle: Café\n---\n\n<Quiz />\n");
  await shows("/courses/basics/café", "01-basics/04-café/lesson.mdx:5: <Quiz> is not known.");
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
