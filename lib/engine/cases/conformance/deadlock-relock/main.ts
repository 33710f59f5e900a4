import { Mutex } from "go/sync";

export async function main() {
  const mu = new Mutex();
  await mu.lock();
  await mu.lock();
}
