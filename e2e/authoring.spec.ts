import { appendFile, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expectAccessible } from "./support/axe";
import { LESSON, RIGHT } from "./support/counter";
import { expect, test } from "./support/test";

test("a quiz is checked by the server and counts, beside an image and tabs", async ({
  page,
  request,
}) => {
  const address = "/courses/basics/reading";
  expect(await (await request.get(address)).text()).not.toMatch(/SECRET|makes three/);
  await page.goto(address);
  const image = page.getByRole("img", { name: "Two steps, one after the other" });
  await image.scrollIntoViewIfNeeded();
  await expect(image).toHaveJSProperty("naturalWidth", 200);
  for (const path of ["lesson.mdx", "..%2F01-counting%2Fcounter%2Fhidden%2Fcrowd.test.ts"]) {
    expect((await request.get(`/api/images/basics/reading/${path}`)).status()).toBe(404);
  }

  const quiz = page.getByRole("group", { name: /Which of these/ });
  await quiz.getByLabel("One and two").check();
  await quiz.getByRole("button", { name: "Check" }).click();
  await expect(quiz).toContainText("That makes three.");
  await expect(quiz).not.toContainText("SECRET");
  await expectAccessible(page);
  await quiz.getByLabel("One and one").check();
  await quiz.getByRole("button", { name: "Check" }).click();
  await expect(quiz.getByRole("status")).toHaveText("That is right.");

  await expect(page.getByText("the short way")).toBeHidden();
  await page.getByRole("tab", { name: "Before" }).press("ArrowRight");
  await expect(page.getByText("the short way")).toBeVisible();
  await page.reload();
  await expect(quiz.getByLabel("One and one")).toBeChecked();
  await page.goto("/");
  await expect(page.getByRole("link", { name: /Reading.*Passed/ })).toBeVisible();
});

test.describe(() => {
  test.use({ siteOptions: { flags: ["--watch"] } });

  test("a saved edit shows at once, a broken one in place, and a changed exercise keeps the draft", async ({
    page,
    bench,
    ownSite,
    request,
  }) => {
    const folder = join(ownSite.content, "01-basics", "01-counting");
    const file = join(folder, "lesson.mdx");
    const text = await readFile(file, "utf8");
    await bench.open(ownSite.url + LESSON);
    await bench.write(RIGHT);
    await bench.saved();
    await page.evaluate(() => Object.assign(window, { neverReloaded: true }));

    await writeFile(file, `${text}\n<Nonsense />\n`);
    await expect(page.getByRole("note")).toContainText(
      `lesson.mdx:${text.split("\n").length + 1}: <Nonsense> is not known`,
    );
    await expect(await request.get(`${ownSite.url}/courses/basics/budgets`)).toBeOK();
    await writeFile(
      file,
      `\uFEFF${text}\nÉcrit à l'instant.\n`.replaceAll("\n", "\r\n"),
      "utf16le",
    );
    await expect(page.getByText("Écrit à l'instant.")).toBeVisible();

    const notice = bench.root.getByText("This exercise has changed");
    const area = bench.editor.getByRole("textbox");
    const changeStarter = (note: string) =>
      appendFile(join(folder, "counter", "starter", "counter.ts"), note);
    await expect(notice).toBeHidden();
    await changeStarter("// first change\n");
    await expect(notice).toBeVisible();
    expect(await page.evaluate(() => "neverReloaded" in window)).toBe(true);
    await bench.write(`${RIGHT}// mine\n`);
    await bench.saved();
    await bench.reload();
    await expect(area).toHaveValue(/\/\/ mine/);
    await bench.button("Keep my draft").click();
    await bench.saved();
    await bench.reload();
    await expect(notice).toBeHidden();

    await changeStarter("// second change\n");
    await bench.button("Use the new starter").click();
    await expect(area).toHaveValue(/second change/);
    await bench.button("Undo").click();
    await expect(area).toHaveValue(/\/\/ mine/);
    await page.close();
  });
});
