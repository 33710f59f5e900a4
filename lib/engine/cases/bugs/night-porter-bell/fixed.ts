import { chan, type Chan } from "go";
import { Atomic } from "go/atomic";
import { Mutex, WaitGroup } from "go/sync";

type Porter = { state: "asleep" | "dressing" | "ready" };

class Lodge {
  private readonly mu = new Mutex();
  private readonly porter = new Atomic<Porter>({ state: "dressing" });
  private readonly waiting: Chan<void>[] = [];
  constructor(private readonly night: WaitGroup) {}

  async comeDown() {
    await this.mu.lock();
    this.porter.store({ state: "ready" });
    for (const guest of this.waiting.splice(0)) guest.close();
    this.mu.unlock();
  }

  async doze() {
    await this.mu.lock();
    if (this.porter.load().state === "ready") this.porter.store({ state: "asleep" });
    this.mu.unlock();
  }

  private ring(seen: Porter) {
    if (seen.state !== "asleep") return;
    if (this.porter.compareAndSwap(seen, { state: "dressing" })) {
      this.night.go(() => this.comeDown());
    }
  }

  async arrive() {
    let seen = this.porter.load();
    while (seen.state !== "ready") {
      this.ring(seen);
      await this.mu.lock();
      const current = this.porter.load();
      if (current === seen) {
        const door = chan<void>();
        this.waiting.push(door);
        this.mu.unlock();
        return door.recv();
      }
      this.mu.unlock();
      seen = current;
    }
  }
}

export async function main() {
  const night = new WaitGroup();
  const lodge = new Lodge(night);
  night.go(() => lodge.comeDown());
  night.go(() => lodge.doze());
  for (let guest = 0; guest < 2; guest++) night.go(() => lodge.arrive());
  await night.wait();
}
