import { Mutex, WaitGroup } from "go/sync";

const VISITS = 20;

class Workshop {
  private readonly mu = new Mutex();
  private readonly rack: string[] = [];
  private readonly tickets: string[] = [];
  private mended = 0;

  async dropOff() {
    await this.mu.lock();
    if (this.rack.length < 2) {
      const pair = `pair ${this.tickets.length}`;
      this.rack.push(pair);
      this.tickets.push(pair);
    }
    this.mu.unlock();
  }

  async mend() {
    await this.mu.lock();
    const pair = this.rack.shift();
    if (pair) {
      const ticket = this.tickets[this.mended++];
      if (ticket !== pair) throw new Error(`${pair} got the ticket of ${ticket}`);
    }
    this.mu.unlock();
  }
}

export async function main() {
  const workshop = new Workshop();
  const day = new WaitGroup();
  day.go(async () => {
    for (let visit = 0; visit < VISITS; visit++) await workshop.dropOff();
  });
  day.go(async () => {
    for (let visit = 0; visit < VISITS; visit++) await workshop.mend();
  });
  await day.wait();
}
