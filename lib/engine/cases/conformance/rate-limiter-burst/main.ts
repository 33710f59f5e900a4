import { background } from "go/context";
import { every, Limiter } from "go/rate";
import { now, since, sleep } from "go/time";

export async function main() {
  const limiter = new Limiter(every(100), 2);
  const start = now();
  console.log(limiter.allow(), limiter.allow(), limiter.allow());
  for (let i = 0; i < 2; i++) {
    await limiter.wait(background());
    console.log(since(start));
  }
  await sleep(1000);
  console.log(limiter.allow(2), limiter.allow());
}
