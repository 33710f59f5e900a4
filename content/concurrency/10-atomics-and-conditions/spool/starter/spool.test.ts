import { WaitGroup } from "go/sync";
import { test } from "go/testing";
import { sleep } from "go/time";
import { Spool } from "./spool";

test("urgent jobs go first, and then the oldest", async (t) => {
  const spool = new Spool(4);
  await spool.put({ name: "menu", urgent: false });
  await spool.put({ name: "visa", urgent: true });
  await spool.put({ name: "flyer", urgent: false });
  await spool.put({ name: "ticket", urgent: true });
  await spool.close();
  for (const name of ["visa", "ticket", "menu", "flyer", undefined]) {
    t.equal((await spool.take())?.name, name, "the next job");
  }
});

test("every idle printer stops at closing time", async (t) => {
  const spool = new Spool(2);
  const printers = new WaitGroup();
  for (let i = 1; i <= 3; i++) {
    printers.go(async () => {
      t.equal(await spool.take(), undefined, "what take gave");
    }, `printer ${i}`);
  }
  await sleep(10);
  await spool.close();
  await printers.wait();
});
