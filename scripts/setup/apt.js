import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { runCommand } from "./run-command.js";

/** @type {Promise<void> | undefined} */
let updated;

/** @param {string[]} packages */
export async function installWithApt(...packages) {
  if (process.getuid?.() !== 0 || !findOnPath(["apt-get"])) {
    throw new Error(`Installing ${packages.join(", ")} with apt takes root on Debian.`);
  }
  console.error(`Installing ${packages.join(", ")}…`);
  // One unreachable source fails the update, though the others may be enough.
  await (updated ??= runCommand("apt-get", ["update", "-qq"]).catch(() => {}));
  await runCommand("apt-get", ["install", "-y", "-qq", "--no-install-recommends", ...packages], {
    env: { DEBIAN_FRONTEND: "noninteractive" },
    quiet: true,
  });
}

/** @param {string[]} names */
export function findOnPath(names) {
  const dirs = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return names.flatMap((name) => dirs.map((dir) => join(dir, name))).find(existsSync);
}
