import { Mutex } from "go/sync";

export async function main() {
  const mu = new Mutex();
  const open = true;
  open && mu.lock();
  mu.unlock();
}
