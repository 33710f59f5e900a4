import { Server } from "go/httptest";
import { test } from "go/testing";
import { upload } from "./upload";

test("the reading reaches the office", async (t) => {
  const bodies: string[] = [];
  const server = new Server(async (w, r) => {
    bodies.push(await r.body.text());
    w.write("thank you");
  });
  t.cleanup(() => server.close());

  await upload(server.url, "2.41 m");
  t.equal(bodies, ["2.41 m"], "what the office received");
});
