import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

const seats = new Atomic(1);

async function sell(): Promise<void> {
  if (seats.load() > 0) {
    seats.add(-1);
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
