import { chan, select } from "go";
import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";
import { sleep, Ticker } from "go/time";

class Stay {
  private readonly ended = chan();
  readonly charges = new Atomic(0);

  async end() {
    const state = await select({ ended: this.ended, default: true });
    if (state.case === "default") this.ended.close();
  }

  async meter() {
    const ticker = new Ticker(10);
    for (;;) {
      const next = await select({ tick: ticker.c, ended: this.ended });
      if (next.case === "ended") break;
      this.charges.add(1);
    }
    ticker.stop();
  }
}

// The guest and the night audit can both end a stay.
export async function main() {
  const stay = new Stay();
  const wg = new WaitGroup();
  wg.go(() => stay.meter());
  wg.go(async () => {
    await sleep(60);
    await stay.end();
  });
  wg.go(async () => {
    for (let hour = 0; hour < 3; hour++) await sleep(20);
    await stay.end();
  });
  await wg.wait();
}
