import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

// A rack of trolleys: red at the front, and blue behind it.
const front = new Atomic<string | undefined>("red");
const behindRed = new Atomic<string | undefined>("blue");
const behindBlue = new Atomic<string | undefined>(undefined);

function behind(trolley: string): Atomic<string | undefined> {
  return trolley === "red" ? behindRed : behindBlue;
}

async function take(): Promise<string | undefined> {
  while (true) {
    const first = front.load();
    if (!first) return undefined;
    const second = behind(first).load();
    if (front.compareAndSwap(first, second)) return first;
  }
}

async function putBack(trolley: string): Promise<void> {
  while (true) {
    const first = front.load();
    behind(trolley).store(first);
    if (front.compareAndSwap(first, trolley)) return;
  }
}

export async function main(): Promise<void> {
  let kept: string | undefined;
  const staff = new WaitGroup();
  staff.go(async () => {
    const spare = await take();
    kept = await take();
    if (spare) await putBack(spare);
  }, "porter");
  await take();
  await staff.wait();
  if (kept && kept === front.load()) {
    console.log(kept, "is in use and in the rack");
  } else {
    console.log("the rack is in order");
  }
}
