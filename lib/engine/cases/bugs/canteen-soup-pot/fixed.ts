import { chan, type Chan } from "go";
import { Atomic } from "go/atomic";
import { Mutex, WaitGroup } from "go/sync";
import { sleep } from "go/time";

class Kitchen {
  private readonly mu = new Mutex();
  private readonly pots = new Map<string, Chan<void>>();
  private recipe = 0;
  private readonly cooking = new Set<string>();

  async order(dish: string, minutes: number) {
    await this.mu.lock();
    const shared = this.pots.get(dish);
    if (shared) {
      this.mu.unlock();
      return shared.recv();
    }
    const pot = chan<void>();
    const label = `${dish}, recipe ${this.recipe}`;
    if (this.cooking.has(label)) throw new Error(`two pots of ${label}`);
    this.cooking.add(label);
    this.pots.set(dish, pot);
    this.mu.unlock();
    await sleep(minutes);
    await this.mu.lock();
    this.cooking.delete(label);
    if (this.pots.get(dish) === pot) this.pots.delete(dish);
    this.mu.unlock();
    pot.close();
  }

  async changeRecipes() {
    await this.mu.lock();
    this.recipe++;
    this.pots.clear();
    this.mu.unlock();
  }
}

export async function main() {
  const kitchen = new Kitchen();
  const served = new Atomic(0);
  const canteen = new WaitGroup();
  for (const arrives of [0, 5, 20, 20, 45]) {
    canteen.go(async () => {
      await sleep(arrives);
      for (const [dish, minutes] of [
        ["soup", 20],
        ["tea", 3],
      ] as const) {
        await kitchen.order(dish, minutes);
        served.add(1);
      }
    });
  }
  canteen.go(async () => {
    await sleep(20);
    await kitchen.changeRecipes();
  });
  await canteen.wait();
  console.log(`${served.load()} served`);
}
