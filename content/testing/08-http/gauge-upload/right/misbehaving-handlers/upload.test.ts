import * as assert from "go/assert";
import * as http from "go/http";
import { Server } from "go/httptest";
import { spyFunction } from "go/mock";
import { test } from "go/testing";
import { now, since } from "go/time";
import { World } from "go/world";
import { upload } from "./upload";

test("an office that is down", async (t) => {
  // With one descriptor, a body left open stops the next try.
  new World({ descriptorLimit: 1 });
  const handler = spyFunction<http.Handler>(async (w, r) => {
    t.equal([r.method, await r.body.text()], ["PUT", "3 m"]);
    http.error(w, "down", 503);
  });
  const server = new Server(handler.fn);
  const start = now();
  await assert.rejects(t, upload(server.url, "3 m"));
  t.equal([handler.callCount, since(start)], [3, 500]);
});

test("an office that has nothing to say", async () => {
  const server = new Server((w) => w.writeHeader(204));
  await upload(server.url, "3 m");
});

const offices: [string, http.Handler, number][] = [
  ["rejects", http.notFound, 0],
  ["never answers", (_w, r) => r.context.done().recv(), 6500],
  ["hangs up", () => Promise.reject(http.ErrAbortHandler), 500],
];
for (const [name, handler, ms] of offices) {
  test(`an office that ${name}`, async (t) => {
    const server = new Server(handler);
    const start = now();
    await assert.rejects(t, upload(server.url, "3 m"));
    t.equal(since(start), ms);
  });
}
