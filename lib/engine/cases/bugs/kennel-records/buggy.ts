import { Atomic } from "go/atomic";
import { Mutex, WaitGroup } from "go/sync";

class Boarder {
  private readonly mu = new Mutex();
  private readonly pen: Atomic<{ number: number } | null>;
  private status = "boarding";

  constructor(pen: number) {
    this.pen = new Atomic<{ number: number } | null>({ number: pen });
  }

  async describe() {
    await this.mu.lock();
    let line = this.status;
    if (this.pen.load()) line += `, pen ${this.pen.load()!.number}`;
    this.mu.unlock();
    return line;
  }

  async sendHome(freePens: Atomic<number>) {
    await this.mu.lock();
    this.status = "collected";
    this.mu.unlock();
    freePens.add(1);
    this.pen.store(null);
  }
}

export async function main() {
  const dogs = [1, 2, 3, 4, 5, 6].map((pen) => new Boarder(pen));
  const freePens = new Atomic(0);
  const kennels = new WaitGroup();
  kennels.go(async () => {
    for (const dog of dogs) console.log(await dog.describe());
  });
  kennels.go(() => dogs[4].sendHome(freePens));
  await kennels.wait();
}
