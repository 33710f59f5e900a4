import { Atomic } from "go/atomic";
import { background, Canceled, withCancel } from "go/context";
import { WaitGroup } from "go/sync";
import { type T, test } from "go/testing";
import { afterFunc, now, since, sleep } from "go/time";
import { fetchRate } from "./rate";
import { HANG, type Reply, serviceOf } from "./service";

const busy: Reply = [10, new Error("busy")];

async function sale(t: T, replies: Reply[], cancelAt: number | null) {
  const start = now();
  const { ask, attempts } = serviceOf(replies);
  const [ctx, cancel] = withCancel(background());
  if (cancelAt === 0) cancel();
  else if (cancelAt !== null) afterFunc(cancelAt, cancel);

  const checks = new WaitGroup();
  const leftOpen = new Atomic(false);
  const outcome: unknown = await fetchRate(ctx, async (attempt) => {
    try {
      return await ask(attempt);
    } finally {
      checks.go(async () => {
        await sleep(1);
        if (!attempt.err()) leftOpen.store(true);
      });
    }
  }).catch((error) => error);
  const ms = since(start);
  await checks.wait();
  cancel();
  if (leftOpen.load()) {
    t.error(
      "An attempt was over, and its context had not been cancelled.",
    );
  }
  return { outcome, ms, attempts: attempts.load() };
}

test("the third attempt succeeds", async (t) => {
  const got = await sale(t, [busy, busy, [10, 0.86]], null);
  t.equal(got.outcome, 0.86, "the outcome");
  t.equal(got.attempts, [0, 110, 220], "when the attempts began");
});

test("the last attempt's error is thrown with no further pause", async (t) => {
  const closed = new Error("market closed");
  const got = await sale(t, [busy, HANG, [10, closed]], null);
  t.equal(got.outcome, closed, "the outcome");
  t.equal(got.ms, 420, "ms until fetchRate ended");
});

test("a sale is cancelled during a pause", async (t) => {
  const got = await sale(t, [busy, [10, 0.86]], 60);
  t.equal(got.outcome, Canceled, "the outcome");
  t.equal(got.ms, 60, "ms until fetchRate ended");
  t.equal(got.attempts, [0], "when the attempts began");
});

test("a sale is cancelled during the last attempt", async (t) => {
  const got = await sale(t, [busy, busy, HANG], 250);
  t.equal(got.outcome, Canceled, "the outcome");
  t.equal(got.ms, 250, "ms until fetchRate ended");
});

test("a sale that is already cancelled makes no attempt", async (t) => {
  const got = await sale(t, [[10, 0.86]], 0);
  t.equal(got.outcome, Canceled, "the outcome");
  t.equal(got.attempts, [], "when the attempts began");
});
