import {
  background,
  Canceled,
  withCancel,
  withValue,
} from "go/context";
import { type T, test } from "go/testing";
import { afterFunc, now, since } from "go/time";
import { archiveOf } from "./archive";
import { exportReport } from "./export";

const requestId = Symbol("request id");
const rows = ["a", "b", "c", "d"];

async function run(
  t: T,
  pages: (string[] | null)[],
  hangUpAt: number | null,
  releaseMs = 30,
) {
  const start = now();
  const { archive, renders, releases, contexts } = archiveOf(
    pages,
    releaseMs,
  );
  const [ctx, hangUp] = withCancel(
    withValue(background(), requestId, 7),
  );
  t.cleanup(hangUp);
  if (hangUpAt !== null) afterFunc(hangUpAt, hangUp);
  const outcome: unknown = await exportReport(ctx, archive).catch(
    (error) => error,
  );
  if (contexts.load().some((each) => each.value(requestId) !== 7)) {
    t.error(
      "The archive was passed a context without the request's values.",
    );
  }
  return {
    outcome,
    ms: since(start),
    renders: renders.load(),
    releases: releases.load(),
  };
}

test("no row is rendered after a hang-up in the middle of a page", async (t) => {
  const got = await run(t, [rows, rows], 175);
  t.equal(got.outcome, Canceled, "the outcome");
  t.equal(got.renders, 2, "rows whose rendering began");
  t.equal(got.releases, 1, "snapshots released");
});

test("a hang-up during open ends the export at once", async (t) => {
  const got = await run(t, [rows], 5);
  t.equal(got.outcome, Canceled, "the outcome");
  t.equal(got.ms, 5, "ms until it ended");
});

test("an unreadable page still releases the snapshot", async (t) => {
  const got = await run(t, [["a"], null], null);
  t.equal(
    String(got.outcome),
    "Error: page 1 is unreadable",
    "the outcome",
  );
  t.equal(got.releases, 1, "snapshots released");
});

test("a hang-up during the release does not cut it short", async (t) => {
  const got = await run(t, [["a"]], 170, 150);
  t.equal(got.releases, 1, "snapshots released");
});

test("a release that hangs is given up after 200 ms", async (t) => {
  const got = await run(t, [rows], 50, 60_000);
  t.equal(got.ms, 250, "ms until it ended, after a hang-up at 50");
});
