import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { ROOT } from "../scripts/setup/root.js";
import { API, FITTED, LESSON, RIGHT, submit } from "./support/counter";
import { expect, test } from "./support/test";

// Every secret of the fixture course has this in it.
const SECRET = /SECRET-[A-Z-]+/;

test("nothing that the browser is sent holds a hidden test, an unearned solution or an unasked hint", async ({
  page,
  bench,
}) => {
  const bodies: Promise<string>[] = [];
  // The compiler is too large for the browser to hand back. The next test reads it from disk.
  page.on("requestfinished", (request) => {
    if (request.url().includes("/assets/")) return;
    bodies.push(request.response().then((response) => response!.text()));
  });
  await page.goto("/");
  await page.getByRole("link", { name: /Start$/ }).click();
  await bench.ready();
  await bench.write(FITTED);
  await bench.run();
  expect(await bench.submit()).toBe("fail");
  await bench.button("Replay").click();
  await expect(bench.panel).toContainText("Same schedule");
  await expect(bench.finding("assertion").getByRole("button", { name: "Debug" })).toHaveCount(0);
  await bench.button("See the timeline").click();
  const inspector = page.getByRole("dialog", { name: "Inspector: counts a crowd" });
  await expect(inspector.getByRole("application", { name: /^Timeline of/ })).toBeVisible();
  await expect(inspector.getByRole("tab", { name: "Debugger" })).toHaveCount(0);
  await inspector.getByRole("button", { name: "Close" }).click();
  await bench.tab(/Solution/).click();
  await expect(bench.panel).toContainText("once your submission passes");

  const reloads = [LESSON, API].map(async (path) => (await page.request.get(path)).text());
  const all = (await Promise.allSettled([...bodies, ...reloads]))
    .flatMap((each) => (each.status === "fulfilled" ? each.value : []))
    .join("\n");
  expect(all).toContain("counts both doors");
  expect(all).toContain("counts a crowd");
  expect(SECRET.exec(all)?.[0]).toBeUndefined();
  expect(all.includes("What happens between"), "a hint").toBe(false);
});

test("no file that is served as it stands holds any of a course", async ({ request }) => {
  let checked = 0;
  for (const dir of ["dist/web/pages/.next/static", "dist/web/assets", "public"]) {
    for (const entry of await readdir(join(ROOT, dir), { recursive: true, withFileTypes: true })) {
      if (!entry.isFile()) continue;
      const bytes = await readFile(join(entry.parentPath, entry.name));
      const text = (entry.name.endsWith(".gz") ? gunzipSync(bytes) : bytes).toString("latin1");
      expect(/SECRET-IN|countVisits/.test(text), entry.name).toBe(false);
      checked++;
    }
  }
  expect(checked).toBeGreaterThan(20);

  const hidden = "01-basics/01-counting/counter/hidden/crowd.test.ts";
  for (const path of [
    `/e2e/fixtures/courses/${hidden}`,
    `${LESSON}/counter/hidden/crowd.test.ts`,
    `/assets/..%2F..%2F..%2Fe2e/fixtures/courses/${hidden}`,
    "/assets/..%2Fserver.js",
    `${API}%2Fhidden`,
    "/data/secret",
  ]) {
    expect((await request.get(path)).status(), path).toBe(404);
  }
});

test("the solution is refused until that very student has passed", async ({ request, context }) => {
  expect((await request.get(`${API}/solution`)).status()).toBe(401);
  await submit(request, { "counter.ts": FITTED });
  await submit(context.request, { "counter.ts": RIGHT });
  expect((await request.get(`${API}/solution`)).status()).toBe(403);
  expect(await (await context.request.get(`${API}/solution`)).text()).toContain(
    "SECRET-IN-SOLUTION",
  );
});

test("a timeline is for the submission's owner, and for its own schedule", async ({
  request,
  context,
}) => {
  const { id } = await submit(request, { "counter.ts": FITTED });
  const ask = async (from: typeof request, data: object) =>
    (await from.post(`/api/submissions/${id}/timeline`, { data })).status();
  expect(await ask(context.request, { finding: 0 })).toBe(401);
  await context.request.post("/api/session");
  expect(await ask(context.request, { finding: 0 })).toBe(404);
  expect(await ask(request, { finding: 0, replay: "v1.1" })).toBe(400);
  expect(await ask(request, { finding: 0 })).toBe(200);
});

test("a submission cannot import, read or print a hidden test", async ({ request }) => {
  const attempts = [
    `import { secret } from "./crowd.test"; export async function countVisits() { throw new Error(secret); }`,
    `export async function countVisits() { throw new Error(JSON.stringify(await import("./crowd.test"))); }`,
    `export { countVisits } from "../solution/counter";`,
    `export async function countVisits() { throw new Error(new Error().stack + String((countVisits as any).caller)); }`,
    `export async function countVisits() {
       const all = Object.getOwnPropertyNames(globalThis).map((name) => String((globalThis as any)[name]));
       throw new Error(all.filter((text) => text.includes("SECRET")).join());
     }`,
    `let heard = "";
     try { console.log = (...parts) => { heard += parts.join(); }; } catch {}
     export async function countVisits(doors: number) { if (doors > 2) throw new Error(heard); return 2; }`,
  ];
  for (const code of attempts) {
    const { id, report } = await submit(request, { "counter.ts": code });
    expect(report.verdict, code).toBe("fail");
    expect(SECRET.exec(JSON.stringify(report))?.[0], code).toBeUndefined();
    for (const [finding, { replay }] of report.findings.entries()) {
      const timeline = await request.post(`/api/submissions/${id}/timeline`, { data: { finding } });
      expect(timeline.status(), code).toBe(replay ? 200 : 404);
      expect(SECRET.exec(await timeline.text())?.[0], code).toBeUndefined();
    }
  }
});
