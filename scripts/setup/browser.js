import { existsSync } from "node:fs";
import { findOnPath, installWithApt } from "./apt.js";
import { runTool } from "./run-command.js";

// The headless shell comes first: it has no browser window to start for every test.
const NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
];

/** The browser that CHROMIUM_PATH names, or one on PATH. Without either, Playwright uses its own. */
export function findBrowser() {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen && !existsSync(chosen)) {
    throw new Error(`CHROMIUM_PATH is ${chosen}, and there is no such file. Mend or unset it.`);
  }
  return chosen || findOnPath(NAMES);
}

/**
 * How tests and scripts launch it. No name resolves, so nothing can leave the machine unseen.
 * `classroom.test` stands for a server on a LAN: plain HTTP, and not localhost.
 * @param {{ optimiseWasm?: boolean }} [options] Optimising esbuild takes a new page some six
 * seconds of processor time, which a page that lives for one test never earns back.
 */
export function launchOptions({ optimiseWasm = true } = {}) {
  const rules =
    "MAP classroom.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost";
  return {
    executablePath: findBrowser(),
    args: [
      `--host-resolver-rules=${rules}`,
      "--font-render-hinting=none",
      ...(optimiseWasm ? [] : ["--js-flags=--liftoff-only"]),
    ],
  };
}

/** Installs Chromium if there is none: Debian's where we may, and else Playwright's download. */
export async function ensureBrowser() {
  const { chromium } = await import("@playwright/test");
  if (findBrowser() || existsSync(chromium.executablePath())) return;
  try {
    await installWithApt("chromium-headless-shell").catch(() => installWithApt("chromium"));
  } catch (error) {
    console.error(`${/** @type {Error} */ (error).message} Trying Playwright's download.`);
    await runTool("playwright/cli.js", ["install", "chromium"]).catch((cause) => {
      throw new Error("No browser could be installed. Set CHROMIUM_PATH to one.", { cause });
    });
  }
}
