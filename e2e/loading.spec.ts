import type { Page } from "@playwright/test";
import { LESSON, RIGHT } from "./support/counter";
import { MONACO } from "./support/editor";
import { Inspector } from "./support/inspector";
import { BUSY, LOCK_ORDER } from "./support/programs";
import { expect, test } from "./support/test";

test.use({ preloadsCompiler: true });

const NO_CONNECTION = /Failed to load resource: net::/;

/** Keeps the matching requests waiting, until the function that it gives is called. */
async function hold(page: Page, pattern: string) {
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route(pattern, (route) => held.then(() => route.continue()));
  return release;
}

test(
  "a lesson can be read and typed in with 200 KB of script",
  MONACO,
  async ({ page, bench }, info) => {
    await page.route("**/assets/**", () => {});
    await page.goto(LESSON);
    await expect(page.getByRole("cell", { name: "a receiver" })).toBeVisible();
    await expect(page.getByRole("note")).toContainText("A sleep is not a wait.");
    await expect(bench.editor.getByRole("textbox")).toBeEditable();

    const bytes = await page.evaluate(() =>
      (performance.getEntriesByType("resource") as PerformanceResourceTiming[])
        .filter(({ name }) => new URL(name).pathname.endsWith(".js"))
        .reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0),
    );
    info.annotations.push({ type: "bytes of script", description: String(bytes) });
    // React alone is more than this, so less would mean that the count has missed something.
    expect(bytes).toBeGreaterThan(50_000);
    expect(bytes).toBeLessThanOrEqual(200_000);
  },
);

test(
  "the compiler comes first, with its progress, and the editor takes over the typing",
  MONACO,
  async ({ page, bench }) => {
    const asked: string[] = [];
    page.on("request", (request) => asked.push(request.url()));
    const releaseCompiler = await hold(page, "**/assets/esbuild*");
    const releaseEditor = await hold(page, "**/assets/monaco*");
    await page.goto(LESSON, { waitUntil: "domcontentloaded" });
    await expect(bench.editor.getByRole("textbox")).toBeEditable();
    const status = bench.root.locator("[data-loading]");
    await expect(status).toHaveText("Loading the compiler… 0%");
    const shown = await status.evaluateHandle((element) => {
      const texts: string[] = [];
      const note = () => texts.push(element.textContent);
      new MutationObserver(note).observe(element, { subtree: true, characterData: true });
      return texts;
    });
    await bench.write(`${await bench.editor.getByRole("textbox").inputValue()}// Edited.\n`);
    await bench.button("Run").click();
    await expect(bench.root.locator("[data-activity]")).toContainText("Loading the compiler");
    expect(asked.filter((url) => /monaco|typescript/.test(url))).toEqual([]);

    releaseCompiler();
    await expect(bench.finding("race")).toBeVisible();
    expect((await shown.jsonValue()).join()).toMatch(/compiler… [1-9]\d?%/);
    await expect(status).toContainText("Loading the editor");

    await bench.type("// begun early,");
    releaseEditor();
    await bench.ready();
    await page.keyboard.type(" and carried on");
    await expect(bench.editor.locator(".view-lines")).toContainText(
      "// begun early, and carried on",
    );
  },
);

test("the page goes on answering while the inspector's styles are on their way", async ({
  page,
  bench,
}) => {
  // The page has its own styles by the time that the compiler is let in. The inspector comes next.
  const releaseCompiler = await hold(page, "**/assets/esbuild*");
  await page.goto("/playground");
  const releaseStyles = await hold(page, "**/*.css");
  const asked = page.waitForRequest("**/*.css");
  releaseCompiler();
  await asked;

  await page.getByLabel("Early timers").check();
  await bench.type("export function main() {}");
  await expect(bench.editor.getByRole("textbox")).toHaveValue("export function main() {}");

  await bench.ready();
  const inspector = new Inspector(page);
  await bench.button("Debug").click();
  await page.getByLabel("Early timers").uncheck();
  await expect(inspector.root, "it waits for its styles").toBeHidden();
  releaseStyles();
  await expect(inspector.status).toContainText("The run has ended.");
});

test("every large file is sent compressed, to be kept for good", async ({ request }) => {
  const html = await (await request.get(LESSON)).text();
  const assets = new Set(html.match(/\/assets\/[\w-]+\.[0-9a-f]{16}\.\w+/g));
  expect([...assets].join()).toMatch(/esbuild\.\w+\.wasm/);
  for (const asset of assets) {
    for (const encoding of ["br", "gzip"]) {
      const response = await request.head(asset, { headers: { "Accept-Encoding": encoding } });
      expect(response.headers(), asset).toMatchObject({
        "content-encoding": encoding,
        "cache-control": expect.stringContaining("immutable"),
        ...(asset.endsWith(".wasm") && { "content-type": "application/wasm" }),
      });
    }
  }
});

test("with the server gone, Run works even after Stop, and so does the inspector", async ({
  page,
  bench,
  ownSite,
  expectedErrors,
}) => {
  // A font's rarer glyphs are fetched when first shown, and the system's stand in for them.
  expectedErrors.push(/net::.*\.woff2$/);
  await bench.open(`${ownSite.url}/playground`);
  await ownSite.stop("SIGKILL");

  await page.getByLabel("Schedules").fill("100000");
  await bench.write(BUSY);
  for (let stops = 0; stops < 2; stops++) {
    await bench.button("Run").click();
    await expect(bench.root.locator("[data-activity]")).toContainText(/Running: [\d,]+ schedule/);
    await bench.button("Stop").click();
    await expect(bench.panel).toContainText("Stopped");
  }
  await bench.write(LOCK_ORDER);
  await bench.button("Run").click();
  await bench.finding("deadlock").getByRole("button", { name: "See the timeline" }).click();

  const inspector = new Inspector(page);
  await expect(inspector.root.getByRole("application", { name: /^Timeline of/ })).toBeVisible();
  await inspector.show("Debugger");
  await expect(inspector.section("Tasks").getByText(/waits to lock/)).toHaveCount(2);
  await inspector.show("Be the scheduler");
  await expect(inspector.root.getByRole("button", { name: /^main/ }).first()).toBeVisible();
  await inspector.show("Profiles");
  await expect(inspector.button("Download pprof")).toBeVisible();
});

test("a compiler that could not be fetched says so, and the next Run fetches it", async ({
  page,
  bench,
  expectedErrors,
}) => {
  expectedErrors.push(NO_CONNECTION);
  await page.route("**/assets/esbuild*", (route) => route.abort());
  await bench.open(LESSON);
  await bench.write(RIGHT);
  await bench.button("Run").click();
  await expect(bench.panel).toContainText("The engine could not be loaded");

  await page.unrouteAll();
  await bench.button("Run").click();
  await expect(bench.panel).toContainText("1 test passed");
});
