import { chan } from "go";
import { Server } from "go/httptest";
import { test } from "go/testing";
import { now, since, sleep } from "go/time";
import { World } from "go/world";
import { upload } from "./upload";

type Reply = number | "drop" | "hang" | "slow";

const scripts: Reply[][] = [
  [202],
  [400],
  [503, 404],
  ["drop", "hang", 200],
  [500, 500, 500],
];

for (const script of scripts) {
  test(script.join(" then "), async (t) => {
    const world = new World({});
    const replies = chan<Reply>(20);
    for (let i = 0; i < 20; i++) await replies.send(script[i] ?? 200);
    const log = chan<string>(20);
    const start = now();
    const server = new Server(async (w, r) => {
      const reply = (await replies.recv())!;
      await log.send(
        `${since(start)} ${r.method} ${r.url.path} ${await r.body.text()}`,
      );
      if (reply === "drop") throw new Error("dropped");
      if (reply === "hang") return await sleep(2500);
      if (reply === "slow") await sleep(1999);
      else w.writeHeader(reply);
      if (reply !== 204) w.write("noted");
    });
    const ok = await upload(server.url, "2.41 m").then(
      () => true,
      () => false,
    );
    const took = since(start);
    const open = world.openDescriptors();
    await sleep(10_000);
    await server.close();
    log.close();

    let at = 0;
    const want = script.map((reply, i) => {
      at += [0, 100, 400][i];
      const line = `${at} PUT /level 2.41 m`;
      at += reply === "hang" ? 2000 : reply === "slow" ? 1999 : 0;
      return line;
    });
    const last = script.at(-1);
    t.equal(await Array.fromAsync(log), want, "the tries");
    t.equal(
      ok,
      last === "slow" || (typeof last === "number" && last < 300),
      "success",
    );
    t.equal(took, at, "time taken");
    t.equal(open, [], "open bodies");
  });
}
