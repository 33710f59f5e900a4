// Unedited code runs before the compiler has come, and edited code never does.
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expectAccessible } from "./support/axe";
import { LESSON, RIGHT } from "./support/counter";
import { firstAdmin, post } from "./support/people";
import { expect, test } from "./support/test";

test.use({ preloadsCompiler: true });

const COMPILER = "**/assets/esbuild*";
const answersFor = (page: string) => `/api/pretranspiled?page=${encodeURIComponent(page)}`;

test("a starter and a snippet run without the compiler, and an edit waits for it", async ({
  page,
  bench,
}) => {
  const { promise: held, resolve: release } = Promise.withResolvers<void>();
  await page.route(COMPILER, (route) => held.then(() => route.continue()));
  await page.goto(LESSON);
  expect(await bench.run()).toBe("fail");
  const early = await bench.finding("race").innerText();
  await expect(bench.root.locator("[data-loading]")).toHaveText("Loading the compiler… 0%");
  await expectAccessible(page);

  const snippet = page.getByRole("group", { name: "Runnable example" }).first();
  await snippet.getByRole("button", { name: "Run", exact: true }).click();
  await expect(snippet.locator("[data-verdict]")).toBeVisible();

  const starter = await bench.editor.getByRole("textbox").inputValue();
  await bench.write(RIGHT);
  await bench.button("Run").click();
  await expect(bench.root.locator("[data-activity]")).toContainText("Loading the compiler");
  release();
  await expect(bench.panel).toContainText("1 test passed");

  await bench.write(starter);
  expect(await bench.run()).toBe("fail");
  expect(await bench.finding("race").innerText(), "the compiler's own result").toBe(early);
});

test("a server that does not answer leaves Run to the compiler", async ({ page, bench }) => {
  await page.route("**/api/pretranspiled*", () => {});
  await page.goto(LESSON);
  expect(await bench.run()).toBe("fail");
  await expect(bench.finding("race")).toBeVisible();
});

test("the server strips what a page shows, as it is now, and nothing else", async ({
  ownSite,
  request,
}) => {
  const answers = async (page: string) =>
    (await request.get(ownSite.url + answersFor(page))).text();
  expect(await answers(LESSON)).toContain("countVisits");
  expect(await answers(LESSON)).not.toContain("SECRET");
  for (const page of ["", "/courses/basics", "/courses/../..", "/reference/%", "countVisits()"])
    expect(JSON.parse(await answers(page)).files, "only the warm-up").toHaveLength(1);

  const starter = join(ownSite.content, "01-basics/01-counting/counter/starter/counter.ts");
  await writeFile(starter, `${await readFile(starter, "utf8")}// Changed by the author.\n`);
  await expect
    .poll(async () => (await request.get(ownSite.url + LESSON)).text())
    .toContain("Changed by the author");
  expect(await answers(LESSON)).toContain("Changed by the author");

  const lessons = [{ key: "basics/counting", released: false }];
  const { code } = await post(await firstAdmin(ownSite), "/api/workshops", { title: "T", lessons });
  await post(request, `${ownSite.url}/api/join`, { code, name: "Ada" });
  expect(JSON.parse(await answers(LESSON))).toEqual({
    error: "Your instructor has not released this lesson yet.",
  });
});
