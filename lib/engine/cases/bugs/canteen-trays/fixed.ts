import { Mutex, WaitGroup } from "go/sync";

const TRAYS = 10;

class Dispenser {
  private readonly mu = new Mutex();
  private readonly pile: number[] = [];
  private lampOn = false;

  async refill(tray: number) {
    await this.mu.lock();
    this.pile.push(tray);
    this.lampOn = true;
    this.mu.unlock();
  }

  async take() {
    await this.mu.lock();
    if (this.lampOn && this.pile.pop() === undefined) throw new Error("lamp on, but no tray");
    this.lampOn = this.pile.length > 0;
    this.mu.unlock();
  }
}

export async function main() {
  const dispenser = new Dispenser();
  const lunch = new WaitGroup();
  lunch.go(async () => {
    for (let tray = 0; tray < TRAYS; tray++) await dispenser.refill(tray);
  });
  lunch.go(async () => {
    for (let diner = 0; diner < TRAYS; diner++) await dispenser.take();
  });
  await lunch.wait();
}
