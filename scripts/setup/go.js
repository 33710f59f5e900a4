import { spawnSync } from "node:child_process";
import { runCommand } from "./run-command.js";

/** @param {string} command */
function runs(command, argument = "version") {
  return spawnSync(command, [argument], { stdio: "ignore" }).status === 0;
}

export function hasGo() {
  return runs("go");
}

/** Installs Debian's Go if there is none and we may. The tests can do without, and then say so. */
export async function ensureGo() {
  if (hasGo()) return;
  try {
    await installWithApt();
  } catch (error) {
    const why = /** @type {Error} */ (error).message;
    console.error(`There is no Go. ${why} The pprof tests will use Go's recorded output.`);
  }
}

async function installWithApt() {
  if (process.getuid?.() !== 0 || !runs("apt-get", "--version")) {
    throw new Error("Installing with apt takes root on Debian.");
  }
  console.error("Installing Go for the pprof tests…");
  // One unreachable source fails the update, though the others may be enough.
  await runCommand("apt-get", ["update", "-qq"]).catch(() => {});
  await runCommand("apt-get", ["install", "-y", "-qq", "--no-install-recommends", "golang-go"], {
    env: { DEBIAN_FRONTEND: "noninteractive" },
    quiet: true,
  });
}
