import { chan, go, type RecvChan } from "go";
import { Mutex } from "go/sync";
import { sleep } from "go/time";

const take = (ch: RecvChan<number>) => ch.recv();

export async function main() {
  const ch = chan<number>();
  const mu = new Mutex();
  const pending = take(ch);
  const holder = { pause: sleep(5) };
  go(() => ch.send(1));
  await sleep(10);
  console.log(await pending);
  await holder.pause;
  console.log(await Promise.race([sleep(1).then(() => "fast"), sleep(50).then(() => "slow")]));
  await Promise.all([1, 2].map((ms) => sleep(ms)));
  sleep(1).then(() => console.log("chained"));
  await (ch.length === 0 ? mu.lock() : sleep(1));
  mu.unlock();
  let kept;
  kept = sleep(2);
  await kept;
}
