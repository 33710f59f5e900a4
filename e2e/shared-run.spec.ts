import type { Job } from "../lib/engine/job";
import { createPool } from "../lib/runner/node/pool";
import { withoutWallTimes } from "../lib/runner/without-wall-times";
import { browserRunner } from "./support/browser-runner";
import { expect, test } from "./support/test";

const HEAD = `import { test } from "go/testing";
  import { Mutex, WaitGroup } from "go/sync";
  async function count(tasks: number, locks = true) {
    const [wg, lock] = [new WaitGroup(), new Mutex()];
    let total = 0;
    for (let n = 0; n < tasks; n++) wg.go(async () => {
      if (locks) await lock.lock();
      total++;
      if (locks) lock.unlock();
    });
    await wg.wait();
    console.log(total);
  }`;

function jobOf(calls: string[], options: Partial<Job>): Job {
  const tests = calls.map((call, at) => `test("${at}", () => count(${call}));`);
  return { files: { "a.test.ts": HEAD + tests.join("\n") }, ...options };
}

/** Four cores, whatever the machine has, and a count of the tests that the page hands out. */
const WATCH = `
  Object.defineProperty(navigator, "hardwareConcurrency", { value: 4 });
  window.handedOut = 0;
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (message) {
    if (message.test) handedOut++;
    post.call(this, message);
  };`;

test("a long Run is shared among workers, with no connection and the report of one", async ({
  page,
  context,
}) => {
  test.slow();
  await page.addInitScript(WATCH);
  const inBrowser = await browserRunner(page);
  const sandboxes = (): number => page.workers().filter((w) => /run-worker/.test(w.url())).length;
  const handedOut = (): Promise<number> => page.evaluate<number>("handedOut");
  const alone = createPool({ size: 1, warm: false });
  const expectSame = async (job: Job): Promise<void> =>
    expect(withoutWallTimes(await inBrowser(job))).toBe(withoutWallTimes(await alone.run(job)));
  try {
    await expectSame(jobOf(["1", "1", "1"], { schedules: 1 }));
    expect(sandboxes()).toBe(1);
    await context.setOffline(true);

    // It would take hours, so every helper has time to start.
    const endless = jobOf(Array<string>(6).fill("200"), { schedules: 100_000 });
    await page.evaluate(`window.stopper = new AbortController();
      window.stopped = runner.run(${JSON.stringify(endless)}, stopper).catch((reason) => reason); 0`);
    await expect.poll(handedOut, { timeout: 60_000 }).toBe(3);
    expect(sandboxes()).toBe(4);
    expect(await page.evaluate(`stopper.abort("stopped"); stopped`)).toBe("stopped");
    await expect.poll(sandboxes).toBe(1);

    const long = jobOf(["30", "20", "3, false", "20", "2", "10"], { schedules: 400 });
    await expect(async () => {
      const before = await handedOut();
      await inBrowser(long);
      expect(await handedOut()).toBeGreaterThan(before);
    }).toPass();
    await expectSame(long);
    // A helper is still at the third test when the report is whole.
    await expectSame(jobOf(["30", "3, false", "2000"], { schedules: 400, failFast: true }));
  } finally {
    await alone.close();
  }
});
