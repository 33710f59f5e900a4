import { chan, go } from "go";
import { Atomic } from "go/atomic";
import { numGoroutine } from "go/runtime";
import { Mutex } from "go/sync";

export async function main() {
  const ch = chan(1);
  const mu = new Mutex();
  let done = false;
  const flag = new Atomic(false);
  const poll = async () => flag.load();
  go(async () => {
    await ch.send();
    await mu.lock();
    done = true;
    mu.unlock();
    flag.store(true);
  });
  while (ch.length === 0) {}
  for (let seen = false; !seen;) {
    await mu.lock();
    seen = done;
    mu.unlock();
  }
  while (!(await poll())) continue;
  while (numGoroutine() > 1) await null;
  console.log("through");
}
