import { RWMutex, WaitGroup } from "go/sync";

class Menu {
  private readonly mu = new RWMutex();
  private readonly prices = new Map([
    ["soup", 4],
    ["pie", 7],
  ]);

  async price(dish: string) {
    await this.mu.rLock();
    const price = this.prices.get(dish) ?? 0;
    this.mu.rUnlock();
    return price;
  }

  async bill(dishes: string[]) {
    await this.mu.rLock();
    let total = 0;
    for (const dish of dishes) total += this.prices.get(dish) ?? 0;
    this.mu.rUnlock();
    return total;
  }

  async reprice(dish: string, price: number) {
    await this.mu.lock();
    this.prices.set(dish, price);
    this.mu.unlock();
  }
}

export async function main() {
  const menu = new Menu();
  const wg = new WaitGroup();
  wg.go(() => menu.bill(["soup", "pie"]));
  wg.go(() => menu.price("pie"));
  wg.go(() => menu.reprice("pie", 8));
  await wg.wait();
}
