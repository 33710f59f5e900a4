import { Mutex, WaitGroup } from "go/sync";

class Guarded extends Map<string, number> {
  readonly #mu = new Mutex();

  async clear() {
    await this.#mu.lock();
    super.clear();
    this.#mu.unlock();
  }
}

export async function main() {
  const map = new Guarded();
  const wg = new WaitGroup();
  wg.go(() => map.clear());
  wg.go(() => map.clear());
  await wg.wait();
}
