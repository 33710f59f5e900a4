import { after, now, since, sleep, Ticker, until } from "go/time";

export async function main() {
  const [start, date, perf] = [now(), Date.now(), performance.now()];
  await sleep(3_600_000);
  await new Promise((resolve) => setTimeout(resolve, 500));
  console.log(since(start), new Date().getTime() - date, performance.now() - perf, until(start));
  const base = now();
  const ticker = new Ticker(10);
  const timer = after(5);
  await sleep(35);
  console.log(
    (await timer.recv())! - base,
    (await ticker.c.recv())! - base,
    (await ticker.c.recv())! - base,
  );
  ticker.stop();
}
