import { Cond, RWMutex, WaitGroup } from "go/sync";

export async function main() {
  const mu = new RWMutex();
  const cond = new Cond(mu.rLocker());
  let news = "";
  const wg = new WaitGroup();
  for (let i = 0; i < 2; i++)
    wg.go(async () => {
      await mu.rLock();
      while (!news) await cond.wait();
      console.log(news);
      mu.rUnlock();
    });
  await mu.lock();
  news = "out";
  mu.unlock();
  cond.broadcast();
  await wg.wait();
}
