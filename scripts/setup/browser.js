import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { runCommand, runTool } from "./run-command.js";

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
 */
export function launchOptions() {
  const rules =
    "MAP classroom.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost";
  return {
    executablePath: findBrowser(),
    args: [`--host-resolver-rules=${rules}`, "--font-render-hinting=none"],
  };
}

/** Installs Chromium if there is none: Debian's where we may, and else Playwright's download. */
export async function ensureBrowser() {
  const { chromium } = await import("@playwright/test");
  if (findBrowser() || existsSync(chromium.executablePath())) return;
  console.error("Installing Chromium for the browser tests…");
  try {
    await installWithApt();
  } catch (error) {
    console.error(`${/** @type {Error} */ (error).message} Trying Playwright's download.`);
    await runTool("playwright/cli.js", ["install", "chromium"]).catch((cause) => {
      throw new Error("No browser could be installed. Set CHROMIUM_PATH to one.", { cause });
    });
  }
}

async function installWithApt() {
  if (process.getuid?.() !== 0 || !findOnPath(["apt-get"])) {
    throw new Error("Installing with apt takes root on Debian.");
  }
  // One unreachable source fails the update, though the others may be enough.
  await runCommand("apt-get", ["update", "-qq"]).catch(() => {});
  const install = (/** @type {string} */ name) =>
    runCommand("apt-get", ["install", "-y", "-qq", "--no-install-recommends", name], {
      env: { DEBIAN_FRONTEND: "noninteractive" },
      quiet: true,
    });
  await install("chromium-headless-shell").catch(() => install("chromium"));
}

/** @param {string[]} names */
function findOnPath(names) {
  const dirs = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return names.flatMap((name) => dirs.map((dir) => join(dir, name))).find(existsSync);
}
