import { background, withCancel, type Context } from "go/context";
import { Cond, Mutex, WaitGroup } from "go/sync";

class Shop {
  private readonly mu = new Mutex();
  private readonly bell = new Cond(this.mu);
  private readonly bench: string[] = [];

  async walkIn(customer: string) {
    await this.mu.lock();
    this.bench.push(customer);
    this.bell.signal();
    this.mu.unlock();
  }

  async next(hours: Context) {
    await this.mu.lock();
    while (this.bench.length === 0 && !hours.err()) await this.bell.wait();
    const customer = this.bench.shift();
    this.mu.unlock();
    return customer;
  }

  async ringAtClosing(hours: Context) {
    await hours.done().recv();
    this.bell.broadcast();
  }
}

export async function main() {
  const shop = new Shop();
  const [hours, close] = withCancel(background());
  const staff = new WaitGroup();
  staff.go(() => shop.ringAtClosing(hours));
  for (let chair = 0; chair < 2; chair++) {
    staff.go(async () => {
      while (await shop.next(hours));
    });
  }
  for (const customer of ["Ugo", "Vik", "Wes", "Yan"]) await shop.walkIn(customer);
  close();
  await staff.wait();
}
