import { select } from "go";
import { afterFunc } from "go/context";
import { background, withCancel, withTimeout, withValue } from "go/context";
import { WaitGroup } from "go/sync";
import { sleep } from "go/time";

export async function main() {
  const [parent, cancel] = withCancel(background());
  const [child, release] = withTimeout(withValue(parent, "k", 1), 1000);
  let reason = "";
  const wg = new WaitGroup();
  wg.go(async () => {
    while (child.err() === null) {}
    console.log(reason);
  });
  wg.go(async () => {
    await select({ done: child.done() });
    console.log(reason);
  });
  wg.go(async () => {
    await sleep(1);
    const [late, stop] = withCancel(parent);
    await late.done().recv();
    console.log(reason);
    stop();
  });
  wg.add(1);
  afterFunc(child, () => {
    console.log(reason);
    wg.done();
  });
  reason = "closing";
  cancel();
  await wg.wait();
  release();
}
