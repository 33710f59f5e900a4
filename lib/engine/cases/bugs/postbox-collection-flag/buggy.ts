import { chan, go } from "go";
import { Atomic } from "go/atomic";
import { Mutex, WaitGroup } from "go/sync";
import { sleep } from "go/time";

const round = chan<Postbox>(16);

class Postbox {
  private readonly mu = new Mutex();
  private readonly onRound = new Atomic(false);
  private letters: string[] = [];

  async post(letter: string) {
    await this.mu.lock();
    this.letters.push(letter);
    this.mu.unlock();
    if (!this.onRound.swap(true)) await round.send(this);
  }

  async empty(): Promise<string[]> {
    await this.mu.lock();
    const letters = this.letters;
    this.letters = [];
    this.mu.unlock();
    this.onRound.store(false);
    return letters;
  }
}

export async function main() {
  const boxes = [new Postbox(), new Postbox(), new Postbox()];
  const sorted = new Atomic(0);
  go(async () => {
    for await (const box of round) for (const _ of await box.empty()) sorted.add(1);
  });
  const town = new WaitGroup();
  for (const office of ["bank", "school", "surgery", "library"]) {
    town.go(async () => {
      for (let day = 0; day < 4; day++) {
        await boxes[(office.length + day) % 3].post(`${office} ${day}`);
        await sleep(10);
      }
    });
  }
  await town.wait();
  round.close();
  if (sorted.load() !== 16) throw new Error(`${sorted.load()} of 16 letters sorted`);
}
