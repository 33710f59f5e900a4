import { Cond, Mutex, WaitGroup } from "go/sync";

class Shelf {
  private readonly mu = new Mutex();
  private readonly changed = new Cond(this.mu);
  private loaf: number | null = null;

  async put(loaf: number) {
    await this.mu.lock();
    while (this.loaf !== null) await this.changed.wait();
    this.loaf = loaf;
    this.changed.signal();
    this.mu.unlock();
  }

  async take() {
    await this.mu.lock();
    while (this.loaf === null) await this.changed.wait();
    const loaf = this.loaf;
    this.loaf = null;
    this.changed.signal();
    this.mu.unlock();
    return loaf;
  }
}

export async function main() {
  const shelf = new Shelf();
  const wg = new WaitGroup();
  wg.go(async () => {
    for (let loaf = 0; loaf < 2; loaf++) await shelf.put(loaf);
  });
  for (let customer = 0; customer < 2; customer++) wg.go(() => shelf.take());
  await wg.wait();
}
