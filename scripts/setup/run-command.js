import { spawn } from "node:child_process";
import { ROOT } from "./root.js";

/**
 * @typedef {object} CommandOptions
 * @property {Record<string, string>} [env]
 * @property {boolean} [quiet] Shows its output only if it fails.
 */

/**
 * Runs a command at the top of the checkout, and rejects if it fails. Its output goes to stderr,
 * because stdout may be carrying `--json`.
 * @param {string} command
 * @param {string[]} args
 * @param {CommandOptions} [options]
 * @returns {Promise<void>}
 */
export function runCommand(command, args, { env, quiet } = {}) {
  const output = quiet ? "pipe" : 2;
  const child = spawn(command, args, {
    cwd: ROOT,
    stdio: ["ignore", output, output],
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: "1", CHECKPOINT_DISABLE: "1", ...env },
    // On Windows, npm is a batch file.
    shell: process.platform === "win32" && command === "npm",
  });
  let held = "";
  for (const stream of [child.stdout, child.stderr]) stream?.on("data", (text) => (held += text));
  return new Promise((resolve, reject) => {
    child.on("error", (error) => reject(new Error(`Cannot run ${command}: ${error.message}`)));
    child.on("close", (code, signal) => {
      if (code === 0) return resolve();
      process.stderr.write(held);
      reject(new Error(`${[command, ...args].join(" ")} failed (${signal ?? `exit ${code}`}).`));
    });
  });
}

/**
 * Runs an installed package's script with the Node.js that runs us.
 * @param {string} script Its path below node_modules.
 * @param {string[]} args
 * @param {CommandOptions} [options]
 */
export function runTool(script, args, options) {
  return runCommand(process.execPath, [`node_modules/${script}`, ...args], options);
}
