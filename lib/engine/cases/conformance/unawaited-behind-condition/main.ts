import { RWMutex } from "go/sync";

async function read(mu?: RWMutex) {
  mu?.rLock();
  mu?.rUnlock();
}

export async function main() {
  await read(new RWMutex());
}
