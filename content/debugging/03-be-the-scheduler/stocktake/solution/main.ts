import { go } from "go";
import { Mutex } from "go/sync";

// The two figures add up to ten, so one lock guards them both.
const mutex = new Mutex();
let depot = 10;
let shop = 0;

async function restock(crates: number): Promise<void> {
  await mutex.lock();
  depot -= crates;
  shop += crates;
  mutex.unlock();
}

export async function main(): Promise<void> {
  go(() => restock(4), "van");
  // The reader needs the lock as much as the writer does.
  await mutex.lock();
  const total = depot + shop;
  mutex.unlock();
  console.log("crates:", total);
}
