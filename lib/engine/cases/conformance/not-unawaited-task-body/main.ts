import { chan } from "go";
import { Once, WaitGroup } from "go/sync";
import { afterFunc, sleep } from "go/time";

// The body returns its promise to the task, which waits for it.
export async function main() {
  const ch = chan<number>();
  const wg = new WaitGroup();
  wg.go(() => ch.send(1));
  afterFunc(1, () => ch.send(2));
  const later = [ch.recv(), ch.recv()];
  await wg.wait();
  console.log((await Promise.all(later)).join());
  await new Once().do(() => sleep(1));
}
