import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

const seats = new Atomic(1);
async function book() {
  if (seats.load() > 0) seats.add(-1);
}
async function checkout() {
  await book();
}

export async function main() {
  const wg = new WaitGroup();
  for (let i = 0; i < 3; i++)
    wg.go(async () => {
      await checkout();
    });
  await wg.wait();
  console.log(seats.load());
}
