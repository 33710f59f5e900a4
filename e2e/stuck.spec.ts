import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expectAccessible } from "./support/axe";
import { API, FITTED, LESSON, submit } from "./support/counter";
import { firstAdmin, post } from "./support/people";
import { expect, test } from "./support/test";

const WORKBENCH = "[aria-label=Workbench]";

const HIDDEN_TEST = `import { oneOf } from "go/scenario";
import { test } from "go/testing";
import { countVisits } from "./counter";

test("counts a crowd", async (t) => {
  const doors = oneOf("doors", [2, 5]);
  t.equal(await countVisits(doors), doors);
});
`;

test("a student who is stuck is led from a hidden failure to the solution, and their instructor is told", async ({
  page,
  bench,
  browser,
  ownSite: site,
}) => {
  await writeFile(
    join(site.content, "01-basics/01-counting/counter/hidden/crowd.test.ts"),
    HIDDEN_TEST,
  );
  await bench.open(site.url + LESSON);

  await test.step("a hidden failure explains itself", async () => {
    await bench.write(FITTED);
    expect(await bench.submit()).toBe("fail");
    const finding = bench.finding("assertion");
    await expect(finding).toContainText("Hidden test");
    await expect(finding).toContainText(/Situation: .*5/);
    await expect(finding).toContainText("no output or Debug");
    await expectAccessible(page, WORKBENCH);

    await bench.button("See the timeline").click();
    const inspector = page.getByRole("dialog", { name: /^Inspector/ });
    await expect(inspector.getByRole("tab", { name: "counter.ts" })).toHaveAttribute(
      "aria-selected",
      "true",
    );
    await expect(inspector.getByRole("tab", { name: "counter.test.ts" })).toHaveCount(0);
    await expect(inspector).toContainText(/Situation: .*5/);
    await expect(inspector).toContainText("This test is hidden");
    await expectAccessible(page, "dialog");
    await inspector.getByRole("button", { name: "Close" }).click();
  });

  await test.step("the solution waits for every hint and three failures", async () => {
    await bench.tab(/Solution/).click();
    await expect(bench.panel).toContainText("2 more hints and 2 more failed submissions");
    await bench.tab("Results").click();
    await bench.button("Get a hint").click();
    await expect(bench.panel).toBeFocused();
    await bench.button("Show hint 1 of 2").click();
    await bench.button("Show hint 2 of 2").click();
    await expect(bench.panel).toContainText("after 2 more failed submissions");
    await bench.submit();
    expect((await page.request.put(`${site.url}${API}/reveal`)).status()).toBe(403);
    await bench.submit();
    await bench.button("Stuck? See the solution").click();
    await expect(bench.button("Show the solution")).toBeVisible();
    expect((await page.request.get(`${site.url}${API}/solution`)).status()).toBe(403);
    await expectAccessible(page, WORKBENCH);
  });

  const staff = await browser.newPage({ baseURL: site.url });
  await firstAdmin(site, staff.request);
  const { id, code } = await post(staff.request, "/api/workshops", { title: "Morning" });

  await test.step("a workshop turns it off, and an admin on again", async () => {
    expect((await page.request.put(`${site.url}${API}/reveal`)).status()).toBe(403);
    await staff.goto("/admin");
    await expect(staff.getByText("It is off now.")).toBeVisible();
    await staff.getByRole("radio", { name: "On", exact: true }).check();
    await expect(staff.getByText("It is on now.")).toBeVisible();
    await expectAccessible(staff, "main");
  });

  await test.step("the choice lasts, and is on the dashboard", async () => {
    await bench.button("Show the solution").click();
    await expect(bench.panel).toContainText("SECRET-IN-SOLUTION");
    const [above, below] = [await bench.editor.boundingBox(), await bench.panel.boundingBox()];
    expect(below!.height).toBeGreaterThan(above!.height);
    await post(page.request, `${site.url}/api/join`, { code, name: "Aisle" });
    await bench.reload();
    await bench.root.getByRole("tab", { name: "Solution", exact: true }).click();
    await expect(bench.panel).toContainText("You chose to see this");
    await expectAccessible(page, WORKBENCH);

    await staff.goto(`/teach/${id}`);
    const cell = staff.getByRole("link", { name: "3 failed (saw the solution)" });
    await expect(cell).toBeVisible();
    await expectAccessible(staff, "main");
    await cell.click();
    await expect(staff.getByText("Chose to see the solution")).toBeVisible();
  });
  await staff.close();
});

test("a student compares their submissions and restores one, and loses nothing", async ({
  page,
  bench,
}) => {
  await submit(page.request, { "counter.ts": `${FITTED}// the first\n` });
  await submit(page.request, { "counter.ts": "export const second = (;\n" });
  await bench.open(LESSON);
  await bench.write("// never submitted\n");
  await bench.tab("Submissions").click();
  await expect(bench.panel.getByRole("listitem")).toHaveText([
    /^2\. Failed/,
    /^1\. Failed.*counts a crowd/,
  ]);
  await expectAccessible(page, WORKBENCH);

  await bench.button("Compare submission 1").click();
  const dialog = page.getByRole("dialog", { name: "Compare submissions" });
  await expect(dialog).toContainText("− // the first");
  await expect(dialog).toContainText("+ // never submitted");
  await dialog.getByRole("combobox", { name: "To" }).selectOption({ index: 1 });
  await expect(dialog).toContainText("+ export const second");
  await expectAccessible(page, "dialog");
  await page.keyboard.press("Escape");
  await expect(bench.button("Compare submission 1")).toBeFocused();

  await bench.button("Restore submission 1").click();
  await expect(bench.editor.getByRole("textbox")).toHaveValue(/the first/);
  await bench.button("Results of submission 1").click();
  await expect(bench.finding("assertion")).toContainText("five doors");
  await bench.saved();
  await bench.reload();
  await bench.tab("Versions").click();
  await bench.button("Load").click();
  await expect(bench.editor.getByRole("textbox")).toHaveValue(/never submitted/);
});
