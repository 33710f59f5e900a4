import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { STATE_DIR } from "./root.js";

/**
 * Runs `body` while no other process of this checkout runs the step of the same name.
 * @template T
 * @param {string} name
 * @param {() => Promise<T>} body
 * @returns {Promise<T>}
 */
export async function withLock(name, body) {
  mkdirSync(STATE_DIR, { recursive: true });
  const path = join(STATE_DIR, `${name}.lock`);
  for (let tries = 0; !tryLock(path); tries++) {
    if (tries === 10) console.error(`Waiting for another process that holds ${path}`);
    if (isAbandoned(path)) rmSync(path, { force: true });
    else await sleep(200);
  }
  try {
    return await body();
  } finally {
    rmSync(path, { force: true });
  }
}

/** @param {string} path */
function tryLock(path) {
  try {
    writeFileSync(path, String(process.pid), { flag: "wx" });
    return true;
  } catch (error) {
    if (errorCode(error) === "EEXIST") return false;
    throw error;
  }
}

/** @param {string} path */
function isAbandoned(path) {
  try {
    const holder = Number(readFileSync(path, "utf8"));
    // An empty file is a lock whose holder has not written its id yet, or died before it could.
    if (!holder) return Date.now() - statSync(path).mtimeMs > 5000;
    // A restarted container hands out the same process ids again.
    if (holder === process.pid) return true;
    process.kill(holder, 0);
    return false;
  } catch (error) {
    return errorCode(error) === "ESRCH";
  }
}

/** @param {unknown} error */
function errorCode(error) {
  return /** @type {NodeJS.ErrnoException} */ (error).code;
}
