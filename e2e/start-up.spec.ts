import { readFile, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { spawnServer } from "../scripts/setup/spawn-server.js";
import { expect, test } from "./support/test";

test("the server listens on loopback, and keeps its data to its owner", async ({ site }) => {
  expect(new URL(site.url).hostname).toBe("127.0.0.1");
  expect((await stat(join(site.data, "interleave.db"))).mode & 0o077).toBe(0);
});

test("a start that cannot succeed names the cause and the fix", async ({ site }, info) => {
  const { content } = site;
  const data = info.outputPath("data");
  const { port } = new URL(site.url);
  await expect(spawnServer({ content, data, port })).rejects.toThrow(/is in use.*--port/);
  await expect(spawnServer({ content: join(content, "nope"), data })).rejects.toThrow(
    /nope: There is no such file or folder/,
  );

  const damaged = info.outputPath("interleave.db");
  await writeFile(damaged, "This is not a database, and must be left as it is.");
  await expect(spawnServer({ content, data: info.outputDir })).rejects.toThrow(
    /interleave\.db: Cannot open the database/,
  );
  expect(await readFile(damaged, "utf8")).toContain("must be left as it is");
});

test("behind a TLS proxy, a guest's cookie is kept off plain HTTP", async ({ request }) => {
  const headers = { Host: "course.test", Origin: "https://course.test" };
  const response = await request.post("/api/session", { headers });
  expect(response.headers()["set-cookie"]).toMatch(/; Secure$/);
});

test("an asset is the same in every encoding, and says how long it is", async ({ request }) => {
  const [path] = /\/assets\/runtime\.\w+\.bin/.exec(await (await request.get("/")).text())!;
  for (const encoding of ["br", "gzip", "identity"]) {
    const response = await request.get(path, { headers: { "Accept-Encoding": encoding } });
    const wanted = await readFile("dist/runtime.bin");
    expect((await response.body()).equals(wanted), encoding).toBe(true);
    expect(response.headers()["decoded-length"]).toBe(String(wanted.length));
  }
});
