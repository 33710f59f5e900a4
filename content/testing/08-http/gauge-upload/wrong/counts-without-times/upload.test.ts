import * as assert from "go/assert";
import { Server } from "go/httptest";
import { type T, test } from "go/testing";
import { now, since } from "go/time";
import { type NetworkFault, World } from "go/world";
import { upload } from "./upload";

interface Story {
  /** What the network does to the first few requests. */
  faults?: NetworkFault[];
  /** The office's answers, in turn. After them it answers 200. */
  statuses?: number[];
  /** When each request should reach the office. */
  arrivals: number[];
  rejects?: boolean;
}

async function check(t: T, story: Story): Promise<void> {
  const { faults = [], statuses = [], rejects } = story;
  const world = new World({ network: { script: faults } });
  const start = now();
  const arrivals: number[] = [];
  const server = new Server(async (w, r) => {
    t.equal(`${r.method} ${r.url.path}`, "PUT /level", "request");
    t.equal(await r.body.text(), "2.41 m", "body");
    w.writeHeader(statuses[arrivals.length] ?? 200);
    arrivals.push(since(start));
    // A response with no body holds no descriptor, closed or not.
    w.write("from the flood office");
  });
  t.cleanup(() => server.close());

  const sent = upload(server.url, "2.41 m");
  if (rejects) await assert.rejects(t, sent);
  else await assert.notRejects(t, sent);
  t.equal(arrivals.length, story.arrivals.length, "requests");
  t.equal(world.openDescriptors(), [], "left open");
}

// Separate tests, since each needs a World of its own.
test("any status in the 200s is a success", (t) =>
  check(t, { statuses: [202], arrivals: [0] }));

test("a rejection is not retried", (t) =>
  check(t, { statuses: [400], arrivals: [0], rejects: true }));

test("server errors are retried after growing pauses", (t) =>
  check(t, { statuses: [503, 500], arrivals: [0, 100, 500] }));

test("three failures are enough", (t) =>
  check(t, {
    statuses: [503, 503, 503],
    arrivals: [0, 100, 500],
    rejects: true,
  }));

test("a refused connection is retried", (t) =>
  check(t, { faults: ["refuse"], arrivals: [100] }));

test("silence is given two seconds", (t) =>
  check(t, { faults: ["hang"], arrivals: [2100] }));
