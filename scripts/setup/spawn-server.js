import { spawn } from "node:child_process";
import { once } from "node:events";
import { ROOT } from "./root.js";

/**
 * @typedef {object} SpawnedServer
 * @property {string} url
 * @property {() => string} printed All of its output so far.
 * @property {(signal?: NodeJS.Signals) => Promise<number | null>} stop Gives the exit code.
 */

/**
 * Starts `interleave serve` as a user would, for tests and scripts. It rejects with what the
 * server printed if that ends before it is ready.
 * @param {{ content: string, data: string, port?: number | string }} options Port 0 is any free one.
 * @returns {Promise<SpawnedServer>}
 */
export async function spawnServer({ content, data, port = 0 }) {
  const args = ["serve", "--port", String(port), "--content", content, "--data", data];
  const child = spawn(process.execPath, ["bin/interleave.js", ...args], { cwd: ROOT });
  const closed = once(child, "close");
  let printed = "";
  child.stderr.on("data", (chunk) => (printed += chunk));
  const url = await new Promise((resolve, reject) => {
    child.stdout.on("data", (chunk) => {
      const address = /ready at (\S+)\s/.exec((printed += chunk))?.[1];
      if (address) resolve(address);
    });
    closed.then(() => reject(new Error(`The server did not start:\n${printed}`)), reject);
  });
  return {
    url,
    printed: () => printed,
    async stop(signal = "SIGTERM") {
      child.kill(signal);
      return (await closed)[0];
    },
  };
}
