import { sleep } from "go/time";

const LATENCY = [2, 2, 3, 3, 4, 5, 8, 24];
const network = () => sleep(LATENCY[Math.floor(Math.random() * LATENCY.length)]);

class Turns {
  private last: Promise<unknown> = Promise.resolve();

  run(work: () => Promise<void>): Promise<unknown> {
    const started = this.last.then(() => ({ job: work() }));
    const answer = started.then(({ job }) => Promise.race([job, sleep(40)]));
    this.last = answer;
    return answer;
  }
}

export async function main() {
  const turns = new Turns();
  let kitty = 0;
  async function pay(amount: number) {
    await sleep(Math.random() * 300);
    await turns.run(async () => {
      await network();
      const before = kitty;
      await network();
      kitty = before + amount;
    });
  }
  await Promise.all([5, 10, 20].map(pay));
  await sleep(200);
  if (kitty !== 35) throw new Error(`the kitty holds ${kitty}, not 35`);
}
