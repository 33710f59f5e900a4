import { go } from "go";
import { RWMutex } from "go/sync";

const table = new RWMutex();
let fare = 3;

async function single(): Promise<number> {
  await table.rLock();
  const price = fare;
  table.rUnlock();
  return price;
}

// `single` takes the lock, so its callers must not be holding it,
// even for reading.
async function dayPass(): Promise<number> {
  return (await single()) * 3;
}

async function raise(): Promise<void> {
  for (let price = 4; price <= 5; price++) {
    await table.lock();
    fare = price;
    table.unlock();
  }
}

export async function main(): Promise<void> {
  go(raise, "head office");
  console.log("single:", await single());
  console.log("day pass:", await dayPass());
}
