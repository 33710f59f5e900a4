import { Mutex, WaitGroup } from "go/sync";

class Rounds {
  private readonly mu = new Mutex();
  private readonly regular = new Set(["Abe", "Bea", "Cal", "Dot"]);
  private readonly missed = new Set<string>();

  async deliver(away: string[]) {
    await this.mu.lock();
    for (const customer of away) if (this.regular.delete(customer)) this.missed.add(customer);
    this.mu.unlock();
  }

  async redeliver() {
    await this.mu.lock();
    const batch = [...this.missed];
    this.missed.clear();
    this.mu.unlock();
    for (const customer of batch) {
      await this.mu.lock();
      this.regular.add(customer);
      this.mu.unlock();
    }
  }

  async cancel(customer: string) {
    await this.mu.lock();
    const found = this.regular.delete(customer) || this.missed.delete(customer);
    this.mu.unlock();
    if (!found) throw new Error(`${customer} is on no round`);
  }
}

export async function main() {
  const rounds = new Rounds();
  const farm = new WaitGroup();
  farm.go(() => rounds.cancel("Cal"));
  farm.go(async () => {
    for (const away of [["Abe"], ["Bea", "Dot"], ["Cal"]]) await rounds.deliver(away);
  });
  farm.go(async () => {
    for (let trip = 0; trip < 2; trip++) await rounds.redeliver();
  });
  await farm.wait();
}
