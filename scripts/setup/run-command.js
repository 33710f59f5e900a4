import { spawn } from "node:child_process";
import { ROOT } from "./root.js";

/**
 * Runs a command at the top of the checkout, and rejects if it fails. Its output goes to stderr,
 * because stdout may be carrying `--json`.
 * @param {string} command
 * @param {string[]} args
 * @param {Record<string, string>} [env]
 * @returns {Promise<void>}
 */
export function runCommand(command, args, env = {}) {
  const child = spawn(command, args, {
    cwd: ROOT,
    stdio: ["ignore", 2, 2],
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: "1", CHECKPOINT_DISABLE: "1", ...env },
    // On Windows, npm is a batch file.
    shell: process.platform === "win32" && command === "npm",
  });
  return new Promise((resolve, reject) => {
    child.on("error", (error) => reject(new Error(`Cannot run ${command}: ${error.message}`)));
    child.on("exit", (code, signal) => {
      if (code === 0) return resolve();
      reject(new Error(`${[command, ...args].join(" ")} failed (${signal ?? `exit ${code}`}).`));
    });
  });
}

/**
 * Runs an installed package's script with the Node.js that runs us.
 * @param {string} script Its path below node_modules.
 * @param {string[]} args
 * @param {Record<string, string>} [env]
 */
export function runTool(script, args, env) {
  return runCommand(process.execPath, [`node_modules/${script}`, ...args], env);
}
