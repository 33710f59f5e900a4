import { Atomic } from "go/atomic";
import { Mutex, WaitGroup } from "go/sync";

class Letters {
  private readonly mu = new Mutex();
  private readonly text = new Atomic("");

  private async locked<T>(body: () => T): Promise<T> {
    await this.mu.lock();
    try {
      return body();
    } finally {
      this.mu.unlock();
    }
  }

  count = () => this.locked(() => this.text.load().length);
  takeDown = () => this.locked(() => this.text.store(""));
  hang = (word: string) => this.locked(() => this.text.store(this.text.load() + word));

  first(count: number) {
    return this.locked(() => {
      const text = this.text.load();
      if (count > text.length) throw new Error(`asked for ${count} of ${text.length} letters`);
      return text.slice(0, count);
    });
  }

  async copy(other: Letters) {
    const count = await other.count();
    await this.hang(await other.first(count));
  }
}

export async function main() {
  const front = new Letters();
  const side = new Letters();
  await front.hang("JAZZ");
  const usher = new WaitGroup();
  usher.go(async () => {
    await front.takeDown();
    await front.hang("NOIR");
  });
  await side.copy(front);
  await usher.wait();
}
