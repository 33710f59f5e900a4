import { mkdtemp, rm } from "node:fs/promises";
import { loadavg, tmpdir } from "node:os";
import { join } from "node:path";
import { chromium, type Page } from "@playwright/test";
import { Workbench } from "../../e2e/support/workbench";
import { loadCatalog } from "../../lib/content/catalog";
import { loadExercise } from "../../lib/content/load-exercise";
import { launchOptions } from "../setup/browser.js";
import { ROOT } from "../setup/root.js";
import { spawnServer } from "../setup/spawn-server.js";
import { median, printRow } from "./measure";
import { openSlowLink } from "./slow-link";

const CONTENT = join(ROOT, "content");
const BITS_PER_SECOND = 20e6;
const TARGET_MS = { unedited: 3000, uneditedAgain: 1500, edited: 6000, later: 500 };
const ROUNDS = 3;
/** A browser accepts brotli on localhost, but not over plain HTTP to another host. */
const HOSTS = { "brotli, localhost": "127.0.0.1", "gzip, HTTP on a LAN": "classroom.test" };

type Lesson = Awaited<ReturnType<typeof loadCatalog>>[number]["lessons"][number] & { path: string };

/** The times are from the start of the page's loading. */
type Visit = Record<"text" | "result" | "editor" | "bytes", number>;

/** From opening a lesson to the first Run's result, unedited and edited, and then later Runs. */
export async function loading(): Promise<void> {
  const [course] = await loadCatalog(CONTENT);
  const lessons = course.lessons.map((each) => ({
    ...each,
    path: `/courses/${course.id}/${each.id}`,
  }));
  const { path } = lessons.find(({ exercises }) => exercises.length > 0)!;
  const data = await mkdtemp(join(tmpdir(), "interleave-bench-"));
  const server = await spawnServer({ content: CONTENT, data });
  try {
    // It is the browser that is cold. The server has shown the lesson before.
    await inNewBrowser(async (page) => {
      await page.goto(server.url + path);
      await pressRun(page);
    });
    for (const [name, host] of Object.entries(HOSTS)) {
      await firstRuns(name, host, Number(new URL(server.url).port), path);
    }
    await inNewBrowser((page) => laterRuns(page, server.url, lessons));
  } finally {
    await server.stop();
    await rm(data, { recursive: true, force: true });
  }
}

/** With a profile on disk, as a student's has. A private window would not keep the larger files. */
async function inNewBrowser<T>(work: (page: Page) => Promise<T>): Promise<T> {
  const viewport = { width: 1440, height: 900 };
  const context = await chromium.launchPersistentContext("", { ...launchOptions(), viewport });
  try {
    return await work(context.pages()[0]);
  } finally {
    await context.close();
  }
}

async function firstRuns(name: string, host: string, port: number, path: string): Promise<void> {
  const unedited: Visit[][] = [];
  const edited: Visit[][] = [];
  for (let round = 0; round < ROUNDS; round++) {
    unedited.push(await visitTwice(host, port, path, false));
    edited.push(await visitTwice(host, port, path, true));
  }
  const [cold, again] = [0, 1].map((visit) => unedited.map((visits) => visits[visit]));
  const [editedCold, editedAgain] = [0, 1].map((visit) => edited.map((visits) => visits[visit]));
  const of = (visits: Visit[], key: keyof Visit): number => median(visits.map((each) => each[key]));
  const printResult = (label: string, visits: Visit[], targetMs: number): void => {
    const all = visits.map(({ result }) => (result / 1000).toFixed(1)).join(", ");
    const typical = of(visits, "result");
    printRow(label, `${seconds(typical)} (${all})`, `≤ ${targetMs / 1000} s`, typical <= targetMs);
  };

  printRow(`First Run at 20 Mbit/s (${name})`, `load ${loadavg()[0].toFixed(1)}`);
  printResult("  unedited, cold", cold, TARGET_MS.unedited);
  printResult("  unedited, on a second visit", again, TARGET_MS.uneditedAgain);
  printResult("  edited, cold", editedCold, TARGET_MS.edited);
  printResult("  edited, on a second visit", editedAgain, TARGET_MS.edited);
  printRow("  the text is painted", seconds(of(cold, "text")));
  printRow(
    "  Monaco is there",
    `${seconds(of(cold, "editor"))}, ${(of(cold, "bytes") / 1e6).toFixed(1)} MB in all`,
  );
  printRow("  a second visit fetches", `${(of(again, "bytes") / 1e3).toFixed(0)} KB`);
}

/** With an empty profile, and then with all in its cache. An edit is still there the second time. */
async function visitTwice(
  host: string,
  port: number,
  path: string,
  edits: boolean,
): Promise<Visit[]> {
  const link = await openSlowLink(port, BITS_PER_SECOND);
  async function visit(page: Page, editsNow: boolean): Promise<Visit> {
    const [bench, before] = [new Workbench(page), link.sent()];
    await page.goto(`http://${host}:${link.port}${path}`, { waitUntil: "commit" });
    const result = (await pressRun(page, editsNow)).shownAt;
    await page.locator(".view-line").first().waitFor();
    const [text, editor] = await page.evaluate(() => [
      performance.getEntriesByName("first-contentful-paint")[0].startTime,
      performance.now(),
    ]);
    await typesChecked(bench);
    if (editsNow) await bench.saved();
    return { text, result, editor, bytes: link.sent() - before };
  }
  return inNewBrowser(async (page) => [await visit(page, edits), await visit(page, false)]).finally(
    link.close,
  );
}

/** Each lesson's first exercise, solved, so that every schedule is tried. */
async function laterRuns(page: Page, origin: string, lessons: Lesson[]): Promise<void> {
  const bench = new Workbench(page);
  const times: number[] = [];
  await page.goto(origin + lessons[0].path);
  for (const [index, { path, exercises }] of lessons.entries()) {
    if (index > 0) await page.locator("a[rel=next]").click();
    await page.waitForURL(origin + path);
    if (exercises.length === 0) continue;
    await page.locator(".view-line").first().waitFor();
    const shown = await bench.root.getByRole("heading").innerText();
    const all = await Promise.all(exercises.map(({ dir }) => loadExercise(dir)));
    const { kind, solution } = all.find(({ title }) => title === shown)!;
    if (kind === "be-the-scheduler") continue;

    const rounds: number[] = [];
    for (let round = 0; round < ROUNDS; round++) {
      for (const [file, text] of Object.entries(solution)) {
        await bench.tab(file).first().click();
        await bench.write(`${text}// Edit ${round}, so that no cache knows it.\n`);
      }
      await typesChecked(bench);
      const { pressedAt, shownAt, verdict } = await pressRun(page);
      if (verdict !== "pass") throw new Error(`The solution of ${shown} did not pass.`);
      rounds.push(shownAt - pressedAt);
    }
    times.push(median(rounds));
  }
  const [typical, least, most] = [median(times), Math.min(...times), Math.max(...times)];
  printRow(
    `A later Run, median of ${times.length} solved exercises`,
    `${typical.toFixed(0)} ms (${least.toFixed(0)} to ${most.toFixed(0)})`,
    `≤ ${TARGET_MS.later} ms`,
    typical <= TARGET_MS.later,
  );
}

async function typesChecked(bench: Workbench): Promise<void> {
  await bench.tab(/Type errors/).click();
  await bench.panel.getByText(/No type errors|A type error does not stop/).waitFor();
  await bench.tab("Results").click();
}

/** Presses it as soon as it can be. The times are the page's own, from the start of its loading. */
function pressRun(
  page: Page,
  editsFirst = false,
): Promise<{ pressedAt: number; shownAt: number; verdict?: string }> {
  return page.evaluate(async (edits) => {
    const find = (selector: string): HTMLElement | null =>
      document.querySelector(`[aria-label=Workbench] ${selector}`);
    const until = (found: () => HTMLElement | null | false): Promise<HTMLElement> =>
      new Promise((resolve) => {
        const timer = setInterval(() => {
          const element = found();
          if (!element) return;
          clearInterval(timer);
          resolve(element);
        }, 10);
      });
    const button = await until(() => find("button[aria-keyshortcuts]:enabled"));
    if (edits) {
      find("textarea")!.focus();
      if (!document.execCommand("insertText", false, "// Edited.\n"))
        throw new Error("The editor took no text.");
    }
    const [old, pressedAt] = [find("[data-verdict]"), performance.now()];
    button.click();
    const result = "[data-verdict], [aria-label=Panel] > [role=note]";
    const { dataset, innerText } = await until(() => find(result) !== old && find(result));
    if (!dataset.verdict) throw new Error(innerText);
    await new Promise(requestAnimationFrame);
    return { pressedAt, shownAt: performance.now(), verdict: dataset.verdict };
  }, editsFirst);
}

function seconds(ms: number): string {
  return `${(ms / 1000).toFixed(1)} s`;
}
