import type { Browser, Page } from "@playwright/test";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expectAccessible, expectToFitAPhone } from "./support/axe";
import { deferCompiler } from "./support/compiler";
import { FITTED, RIGHT } from "./support/counter";
import { preferPlainEditor } from "./support/editor";
import { emailOf, PASSWORD } from "./support/people";
import { expect, test } from "./support/test";
import { Workbench } from "./support/workbench";

const press = (page: Page, name: string | RegExp) =>
  page.getByRole("button", { name, exact: true }).click();

async function looksRight(page: Page) {
  await expectAccessible(page);
  await expectToFitAPhone(page);
}

test("an instructor and three students, over plain HTTP on a LAN", async ({
  page,
  browser,
  ownSite,
  expectedErrors,
}) => {
  test.slow();
  expectedErrors.push(/400 .*\/roster/);
  const url = ownSite.url.replace("127.0.0.1", "classroom.test");
  const errors: Error[] = [];
  async function device(browser: Browser) {
    const context = await browser.newContext({ baseURL: url });
    await preferPlainEditor(context);
    await deferCompiler(context);
    context.on("weberror", (error) => errors.push(error.error()));
    return context.newPage();
  }
  page.on("dialog", (dialog) => dialog.accept());

  await test.step("the first admin makes a workshop and its roster", async () => {
    await page.goto(ownSite.setupUrl.replace(ownSite.url, url));
    await page.getByLabel("Name").fill("Front desk");
    await page.getByLabel("Email").fill(emailOf("front"));
    await page.getByLabel("Password").fill(PASSWORD);
    await looksRight(page);
    await press(page, "Make the account");
    await page.getByLabel("Title").fill("Morning <b>class</b>");
    for (const lesson of ["Counting", "Reading"]) await page.getByLabel(lesson).check();
    await looksRight(page);
    await press(page, "Create the workshop");

    await page.getByRole("tab", { name: "Students" }).click();
    const upload = async (text: string) => {
      await page
        .getByLabel("CSV file")
        .setInputFiles({ name: "class.csv", mimeType: "", buffer: Buffer.from(text, "latin1") });
      await press(page, "Import");
    };
    await upload("Name;Email\r\nAbsent;\r\nCafé table;nonsense\r\n");
    await expect(page.getByRole("alert").first()).toContainText("class.csv: Line 3:");
    await upload("Spring class\r\n\r\nNAME;Email\r\nAbsent;\r\nCafé table;cafe@school.example\r\n");
    await expect(page.getByText("Added 2 students.")).toBeVisible();
    await looksRight(page);
    await page.getByRole("tab", { name: "Live" }).click();
  });

  const projector = await page.context().newPage();
  await projector.goto(`${page.url()}/code`);
  const code = await projector.locator("[data-join-code]").innerText();
  await expect(
    projector.getByRole("img", { name: `QR code for ${url}/join?code=${code}` }),
  ).toBeVisible();

  const names = ["cafe table", "=1+1", "<i>Back row</i>"];
  const students: Page[] = [];
  for (const name of names) {
    const student = await device(browser);
    await student.goto(`/join?code=${code}`);
    await expect(student.getByText("The instructor will see")).toBeVisible();
    if (students.length === 0) await looksRight(student);
    await student.getByLabel("Your name").fill(name);
    await press(student, "Join");
    await expect(student.getByRole("heading", { name: "Morning <b>class</b>" })).toBeVisible();
    students.push(student);
  }
  await expect(projector.getByRole("status")).toHaveText("3 of 4 joined");
  await looksRight(projector);
  await projector.close();
  await looksRight(students[0]);
  const returnKey = await students[0].locator("[data-secret]").innerText();

  const grid = page.getByRole("table", { name: "Students by exercises" });
  const rowOf = (name: string) => grid.getByRole("row").filter({ hasText: name });
  const needy = page.getByRole("region", { name: "Who needs you" });
  const [right, stuck, asking] = students.map((student) => new Workbench(student));

  await test.step("the dashboard follows them with no reload", async () => {
    for (const bench of [right, stuck, asking]) await bench.open("/courses/basics/counting");
    await right.write(RIGHT);
    expect(await right.submit()).toBe("pass");
    await stuck.write(FITTED);
    for (let count = 0; count < 3; count++) expect(await stuck.submit()).toBe("fail");
    await asking.write("// where do I begin");
    await press(asking.page, "Raise your hand");

    await expect(rowOf("Café table")).toContainText("Passed");
    await expect(rowOf("=1+1")).toContainText("3 failed");
    await expect(rowOf(names[2])).toContainText("Working");
    await expect(rowOf("Absent")).toContainText("not joined");
    await expect(needy.getByRole("listitem")).toHaveText([
      /<i>Back row<\/i> raised a hand/,
      /=1\+1 seems stuck/,
    ]);
    await expect(page.getByRole("table", { name: "Commonest failures" })).toContainText(
      "Failed check in “counts a crowd” · 1 student",
    );
    await looksRight(page);
    await press(page, `Lower the hand of ${names[2]}`);
    await expect(asking.page.getByRole("button", { name: "Raise your hand" })).toBeVisible();
  });

  await test.step("a lesson opens when it is released", async () => {
    await asking.page.getByRole("link", { name: /Next Reading/ }).click();
    await expect(asking.page.getByText("Not released yet")).toBeVisible();
    await press(page, "Release “Reading”");
    await expect(asking.page.getByText("A test can run in place too.")).toBeVisible();
    await page.getByRole("tab", { name: "Lessons" }).click();
    await press(page, "Move Reading up");
    await asking.page.getByRole("link", { name: "Courses" }).click();
    await expect(
      asking.page.getByRole("region", { name: /^Morning/ }).getByRole("link"),
    ).toHaveText([/Reading/, /Counting/]);
    await looksRight(page);
    await page.getByRole("tab", { name: "Settings" }).click();
    await looksRight(page);
    await page.getByRole("tab", { name: "Live" }).click();
  });

  await test.step("a mended test is regraded, and the earlier verdicts are kept", async () => {
    const hidden = join(ownSite.content, "01-basics/01-counting/counter/hidden/crowd.test.ts");
    await writeFile(
      hidden,
      (await readFile(hidden, "utf8")).replace("countVisits(5), 5", "countVisits(1), 1"),
    );
    await press(page, "Regrade Count every visitor");
    await expect(page.getByText("4 submissions sent for a regrade.")).toBeVisible();
    await expect(grid).not.toContainText("Grading");
  });

  await test.step("a click leads to a student's code, history and failure", async () => {
    await rowOf("=1+1").getByRole("link", { name: "3 failed" }).click();
    const seen = new Workbench(page);
    const area = seen.editor.getByRole("textbox");
    await expect(area).toHaveValue(FITTED);
    await stuck.write("// typed just now");
    await expect(area).toHaveValue("// typed just now");
    await seen.tab("History (3)").click();
    await expect(seen.panel.getByText("Before a regrade: failed")).toHaveCount(3);
    await seen.button("Open").last().click();
    await expect(area).toHaveValue(FITTED);
    await seen.button("Replay").click();
    await expect(seen.panel).toContainText("Same schedule");
    await looksRight(page);
    await seen.button("See the timeline").click();
    const timeline = page.getByRole("application", { name: /^Timeline of/ });
    await expect(timeline).toBeVisible();
    await page.goBack();
    await expect(timeline).toBeHidden();
    await page.goBack();
  });

  await test.step("a student gets back in from another device, and then makes an account", async () => {
    const other = await device(browser);
    await other.goto("/join");
    await other.getByLabel("Return key").fill(returnKey.toLowerCase());
    await press(other, "Get back in");
    await expect(other.getByText("You are here as Café table.")).toBeVisible();
    await other.goto("/sign-up");
    await other.getByLabel("Email").fill(emailOf("cafe"));
    await other.getByLabel("Password").fill(PASSWORD);
    await looksRight(other);
    await press(other, "Make the account");
    await expect(other.getByRole("link", { name: /Counting.*Passed/ }).first()).toBeVisible();
    await other.goto("/account");
    await looksRight(other);
  });

  await test.step("the gradebook is the same on the page and on the command line", async () => {
    const download = page.waitForEvent("download");
    await page.getByRole("link", { name: "Gradebook" }).click();
    const csv = await readFile(await (await download).path(), "utf8");
    expect(csv.split("\n").slice(1, -1).sort()).toEqual([
      "'=1+1,,yes,0,1,0,1,0",
      "<i>Back row</i>,,yes,0,1,0,1,",
      "Absent,,no,0,1,0,1,",
      "Café table,cafe@school.example,yes,1,1,0,1,1",
    ]);
    expect(`\uFEFF${await ownSite.command("gradebook", code)}\n`).toBe(csv);
  });

  await test.step("a student whose access is reset is told", async () => {
    await page.getByRole("tab", { name: "Students" }).click();
    await press(page, "Reset access of =1+1");
    await expect(page.getByText("New return key:")).toBeVisible();
    await expect(stuck.page.getByText("You have been signed out.")).toBeVisible();
  });

  await page.goto(`${url}/admin`);
  await page.getByLabel("Name").fill("Second desk");
  await page.getByLabel("Email").fill(emailOf("second"));
  await press(page, "Add");
  await expect(page.getByLabel(`Role of ${emailOf("second")}`)).toHaveValue("instructor");
  await looksRight(page);
  expect(errors).toEqual([]);
  for (const context of browser.contexts()) if (context !== page.context()) await context.close();
});
