import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";
import { test } from "go/testing";
import { now, since, sleep } from "go/time";
import { type Job, Spool } from "./spool";

const job = (name: string): Job => ({ name, urgent: false });

test("two senders, two printers and room for one job", async (t) => {
  const spool = new Spool(1);
  const start = now();
  const printed = ["", ""];
  const shop = new WaitGroup();
  for (const [i, name] of ["atlas", "banner"].entries()) {
    shop.go(async () => {
      printed[i] = (await spool.take())?.name ?? "nothing";
    }, "printer");
    shop.go(async () => {
      await sleep(7.5);
      t.equal(await spool.put(job(name)), true, "what put gave");
    }, "sender");
  }
  await shop.wait();
  t.equal(printed.sort(), ["atlas", "banner"], "the jobs printed");
  t.equal(since(start), 7.5, "ms until both jobs were taken");
});

test("a printer beaten to a job waits for the next", async (t) => {
  const spool = new Spool(2);
  const printers = new WaitGroup();
  for (const at of [0, 10]) {
    printers.go(async () => {
      await sleep(at);
      if (!(await spool.take()))
        t.error("take gave no job, though the spool is open.");
    }, "printer");
  }
  for (const name of ["atlas", "banner"]) {
    await sleep(10);
    await spool.put(job(name));
  }
  await printers.wait();
});

test("a sender beaten to the room waits for more", async (t) => {
  const spool = new Spool(1);
  await spool.put(job("atlas"));
  const accepted = new Atomic(0);
  const senders = new WaitGroup();
  for (const at of [0, 10]) {
    senders.go(async () => {
      await sleep(at);
      if (await spool.put(job("banner"))) accepted.add(1);
    }, "sender");
  }
  await sleep(10);
  await spool.take();
  await sleep(1);
  if (accepted.load() !== 1) {
    t.error(
      `There was room for one more job, and ${accepted.load()} were let in.`,
    );
    await spool.close();
    return senders.wait();
  }
  await spool.take();
  await senders.wait();
  t.equal(accepted.load(), 2, "jobs let in after a second take");
});

test("closing turns away the senders that are waiting", async (t) => {
  const spool = new Spool(1);
  await spool.put(job("atlas"));
  const senders = new WaitGroup();
  for (const name of ["banner", "chart"]) {
    senders.go(async () => {
      t.equal(await spool.put(job(name)), false, "what put gave");
    }, "sender");
  }
  await sleep(10);
  await spool.close();
  await senders.wait();
  t.equal((await spool.take())?.name, "atlas", "the job left over");
  t.equal(await spool.put(job("diary")), false, "a later put");
  t.equal(await spool.take(), undefined, "a later take");
});
