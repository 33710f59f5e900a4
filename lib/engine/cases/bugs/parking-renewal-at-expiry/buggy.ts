import { Mutex } from "go/sync";
import { afterFunc, sleep } from "go/time";

class Bay {
  private readonly mu = new Mutex();
  private expiry: { stop(): boolean } | null = null;
  private paid = false;

  async pay(duration: number) {
    await this.mu.lock();
    this.expiry?.stop();
    this.paid = true;
    this.expiry = afterFunc(duration, async () => {
      await this.mu.lock();
      this.paid = false;
      this.mu.unlock();
    });
    this.mu.unlock();
  }

  async isPaid() {
    await this.mu.lock();
    const paid = this.paid;
    this.mu.unlock();
    return paid;
  }
}

export async function main() {
  const bay = new Bay();
  await bay.pay(60);
  await sleep(60);
  await bay.pay(60);
  await sleep(30);
  if (!(await bay.isPaid())) throw new Error("fined with a valid ticket");
}
