import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";
import { type T, test } from "go/testing";
import { now, since, sleep } from "go/time";
import { openOutbox } from "./outbox";

/**
 * Posts a receipt at each of `times`, each from a task of its own,
 * stops at `stopAt`, and checks what must hold of every shutdown.
 */
async function release(
  t: T,
  times: number[],
  stopAt: number,
  deliveryMs: number,
) {
  const start = now();
  const busy = new Atomic(0);
  const lastDelivery = new Atomic(0);
  const deliveries = times.map(() => new Atomic(0));
  const outbox = openOutbox(async (receipt) => {
    if (busy.add(1) > 2)
      t.error("More than two deliveries ran at once.");
    await sleep(deliveryMs);
    busy.add(-1);
    deliveries[Number(receipt)].add(1);
    lastDelivery.store(since(start));
  });

  const posts = times.map(() => ({ accepted: false, at: 0 }));
  const tills = new WaitGroup();
  for (const [i, ms] of times.entries()) {
    tills.go(
      async () => {
        if (ms > 0) await sleep(ms);
        const accepted = await outbox.post(String(i));
        posts[i] = { accepted, at: since(start) };
      },
      `till ${i + 1}`,
    );
  }
  if (stopAt > 0) await sleep(stopAt);
  await outbox.stop();
  const late = since(start) - Math.max(stopAt, lastDelivery.load());
  const atStop = deliveries.map((count) => count.load());
  await tills.wait();
  await sleep(2 * deliveryMs);

  for (const [i, { accepted, at }] of posts.entries()) {
    const count = deliveries[i].load();
    if (accepted && atStop[i] === 0) {
      t.fatal(
        "post gave true for a receipt that had not been delivered when stop returned.",
      );
    }
    if (count !== (accepted ? 1 : 0)) {
      t.fatal(
        `post gave ${accepted}, and the number of deliveries of that receipt was ${count}.`,
      );
    }
    if (accepted && times[i] > stopAt) {
      t.fatal("post accepted a receipt after stop had been called.");
    }
    if (!accepted && at < stopAt) {
      t.fatal(
        "post refused a receipt before stop was called. It should wait for room.",
      );
    }
    if (at > Math.max(times[i], stopAt)) {
      t.fatal(
        `stop was called at ${stopAt} ms, and a post was kept waiting until ${at} ms.`,
      );
    }
  }
  if (late > 0)
    t.error(`stop returned ${late} ms after the work was done.`);
  return posts.filter(({ accepted }) => accepted).length;
}

// The gap between a check and a send is narrow, so these try it often.
test("posts meet stop in an outbox that has just opened", async (t) => {
  for (let n = 0; n < 5; n++) await release(t, [0, 0], 0, 10);
});

test("a post meets stop in an idle outbox", async (t) => {
  for (let n = 0; n < 6; n++) await release(t, [5], 5, 10);
});

test("a post during a slow drain is refused", (t) =>
  release(t, [0, 0, 0, 30, 60_030], 20, 60_000));

test("stop turns away posts that are waiting for room", async (t) => {
  const accepted = await release(t, new Array(9).fill(0), 50, 100);
  if (accepted < 6 || accepted > 8) {
    t.error(
      `With both couriers busy, ${accepted} receipts were accepted in all. Between 6 and 8 should be.`,
    );
  }
});
