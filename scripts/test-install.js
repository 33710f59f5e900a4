// npm run test:install [-- tarball git]: installs the package as a stranger would, outside the checkout, and uses it.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { lstat, mkdir, mkdtemp, readdir, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { ensureInstalled } from "./setup/install.js";
import { ROOT } from "./setup/root.js";
import { cleanEnv, spawnServer } from "./setup/spawn-server.js";

/**
 * @param {string} cwd
 * @param {string} command
 * @param {string[]} args
 */
async function run(cwd, command, ...args) {
  const env = cleanEnv({ XDG_CACHE_HOME: join(scratch, "cache") });
  return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 1e8 })).stdout.trimEnd();
}

/** @type {Record<string, () => Promise<string>>} What to give `npm install`. */
const ROUTES = {
  async tarball() {
    const printed = await run(ROOT, "npm", "pack", "--silent", "--pack-destination", scratch);
    const file = join(scratch, printed.split("\n").at(-1) ?? "");
    console.log(`The tarball is ${megabytes((await lstat(file)).size)}.`);
    return file;
  },
  // This installs the last commit, whatever has been edited since.
  git: async () => `git+${pathToFileURL(ROOT).href}`,
};

/** @param {number} bytes */
function megabytes(bytes) {
  return `${Math.round(bytes / 1e6)} MB`;
}

/**
 * The size of every file below a folder, by path.
 * @param {string} dir
 */
async function sizes(dir) {
  const entries = (await readdir(dir, { recursive: true, withFileTypes: true })).filter((entry) =>
    entry.isFile(),
  );
  const paths = entries.map(({ parentPath, name }) => join(parentPath, name)).sort();
  return new Map(
    await Promise.all(
      paths.map(async (path) => /** @type {const} */ ([path, (await lstat(path)).size])),
    ),
  );
}

/**
 * Reads some pages of a server, and has a solution graded.
 * @param {string} url
 * @param {string} key
 * @param {string} solutionFile
 */
async function study(url, key, solutionFile) {
  const lesson = `/courses/${key.split("/").slice(0, 2).join("/")}`;
  const text = await (await fetch(url + lesson)).text();
  assert.match(text, /Open in the workbench/);
  const assets = text.match(/\/(assets|_next\/static)\/[\w./%-]+\.(js|css|wasm|json)\b/g) ?? [];
  assert.ok(assets.length > 10);
  for (const path of new Set([
    "/",
    "/reference/sync",
    "/search?q=race",
    "/join",
    "/schemas/exercise.schema.json",
    ...assets,
  ])) {
    const response = await fetch(url + path);
    await response.arrayBuffer();
    assert.equal(response.status, 200, path);
  }

  const cookie = (await fetch(`${url}/api/session`, { method: "POST" })).headers
    .getSetCookie()[0]
    .split(";")[0];
  const headers = { cookie, "Content-Type": "application/json" };
  const files = {
    [solutionFile.split(/[\\/]/).at(-1) ?? ""]: await readFile(solutionFile, "utf8"),
  };
  const body = JSON.stringify({ files, requestId: key.replace(/\W/g, "") });
  let view = await (
    await fetch(`${url}/api/exercises/${key}/submissions`, { method: "POST", headers, body })
  ).json();
  while (["waiting", "grading"].includes(view.status))
    view = await (await fetch(`${url}/api/submissions/${view.id}`, { headers })).json();
  assert.equal(view.report?.verdict, "pass");
}

/** @param {string} route */
async function tryRoute(route) {
  const home = join(scratch, route);
  await mkdir(home);
  await run(
    home,
    "npm",
    "install",
    "--prefix",
    home,
    "--no-audit",
    "--no-fund",
    await ROUTES[route](),
  );
  const installed = await sizes(join(home, "node_modules"));
  const bin = join(home, "node_modules", ".bin", "interleave");

  await run(home, bin, "new", "exercise", "courses/queues/01-first/counter");
  assert.match(
    await run(home, bin, "check", "courses"),
    /^No fault in 1 course, 1 lesson, 1 exercise/m,
  );
  const shipped = join(home, "node_modules", "interleave", "content");
  for (const [content, key, solution] of [
    [
      undefined,
      "concurrency/tasks/monitors",
      join(shipped, "concurrency/01-tasks/monitors/solution/board.ts"),
    ],
    [
      "courses",
      "queues/first/counter",
      join(home, "courses/queues/01-first/counter/solution/counter.ts"),
    ],
  ]) {
    const server = await spawnServer({ bin, cwd: home, content });
    await study(server.url, key ?? "", solution ?? "").finally(() => server.stop());
  }
  assert.match(await run(home, bin, "backup", "all.backup"), /2 submissions/);
  assert.ok((await readdir(join(home, "data"))).includes("interleave.db"));
  assert.deepEqual(
    await sizes(join(home, "node_modules")),
    installed,
    "Using it changed node_modules.",
  );
  const total = [...installed.values()].reduce((sum, size) => sum + size);
  console.log(`ok  ${route}: ${megabytes(total)} installed, in ${installed.size} files`);
}

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(ROUTES);
if (!wanted.every((route) => Object.hasOwn(ROUTES, route))) {
  console.error(`Name any of: ${Object.keys(ROUTES).join(", ")}.`);
  process.exit(2);
}
await ensureInstalled();
const scratch = await mkdtemp(join(tmpdir(), "interleave-install-"));
try {
  for (const route of wanted) await tryRoute(route);
} finally {
  await rm(scratch, { recursive: true, force: true });
}
