import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

const seats = new Atomic(1);

async function sell(): Promise<void> {
  while (true) {
    const left = seats.load();
    if (left === 0) return;
    // The sale happens only if what was checked is still true.
    if (seats.compareAndSwap(left, left - 1)) return;
  }
}

export async function main(): Promise<void> {
  const outlets = new WaitGroup();
  outlets.go(sell, "website");
  outlets.go(sell, "kiosk");
  outlets.go(sell, "box office");
  await outlets.wait();
  console.log("seats left:", seats.load());
}
