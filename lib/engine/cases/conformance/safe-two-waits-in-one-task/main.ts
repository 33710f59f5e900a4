import { chan, go } from "go";
import { Mutex } from "go/sync";
import { sleep } from "go/time";

export async function main() {
  const [a, b] = [chan(), chan()];
  const mu = new Mutex();
  const got = { a: 0, b: 0 };
  let n = 0;
  go(async () => {
    got.a = 1;
    await a.send();
  });
  go(async () => {
    got.b = 2;
    await b.send();
  });
  await Promise.all([a.recv(), b.recv()]);
  await Promise.all(
    [1, 2].map(async () => {
      await mu.lock();
      const before = n;
      await sleep(1);
      n = before + 1;
      mu.unlock();
    }),
  );
  console.log(got.a, got.b, n);
}
