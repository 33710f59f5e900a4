import { chan } from "go";
import { background, withCancel } from "go/context";
import { Cond, Mutex, WaitGroup } from "go/sync";
import { sleep } from "go/time";

export async function main() {
  const [open, closeShop] = withCancel(background());
  const mu = new Mutex();
  const changed = new Cond(mu);
  const jobs: number[] = [];
  const printed = chan<number>(9);
  const shop = new WaitGroup();

  async function nextJob() {
    await mu.lock();
    while (jobs.length === 0 && !open.err()) await changed.wait();
    const job = jobs.shift();
    mu.unlock();
    return job;
  }

  shop.go(async () => {
    await open.done().recv();
    await mu.lock();
    changed.broadcast();
    mu.unlock();
  });
  for (let printer = 0; printer < 2; printer++) {
    shop.go(async () => {
      for (let pages = await nextJob(); pages; pages = await nextJob()) {
        await sleep(pages * 10);
        await printed.send(pages);
      }
    });
  }
  for (let customer = 1; customer <= 3; customer++) {
    shop.go(async () => {
      for (let visit = 0; visit < 3; visit++) {
        await mu.lock();
        jobs.push(customer + visit);
        changed.signal();
        mu.unlock();
        await sleep(15);
      }
    });
  }
  let total = 0;
  for (let i = 0; i < 9; i++) total += (await printed.recv()) ?? 0;
  closeShop();
  await shop.wait();
  console.log(`${total} pages`);
}
