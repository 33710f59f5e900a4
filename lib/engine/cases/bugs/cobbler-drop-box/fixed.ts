import { type Chan, chan, go } from "go";
import { Atomic } from "go/atomic";
import { gosched } from "go/runtime";
import { WaitGroup } from "go/sync";
import { sleep } from "go/time";

type Job = Chan<string>;
const SHUT = 1024;

class DropBox {
  private readonly state = new Atomic(0);
  private readonly jobs = new Atomic<readonly Job[]>([]);

  leave(job: Job): boolean {
    for (;;) {
      const state = this.state.load();
      if (state >= SHUT) return false;
      if (this.state.compareAndSwap(state, state + 1)) break;
    }
    for (;;) {
      const jobs = this.jobs.load();
      if (this.jobs.compareAndSwap(jobs, [...jobs, job])) return true;
    }
  }

  async answer(word: string) {
    for (const job of this.jobs.swap([])) {
      this.state.add(-1);
      await job.send(word);
    }
  }

  async shut() {
    this.state.add(SHUT);
    await gosched();
    for (; this.state.load() > SHUT; await sleep(1)) await this.answer("come back tomorrow");
  }
}

export async function main() {
  const box = new DropBox();
  go(async () => {
    for (let hour = 0; hour < 4; hour++) {
      await sleep(6);
      await box.answer("mended");
    }
    await box.shut();
  });
  const customers = new WaitGroup();
  for (const walk of [1, 2, 5, 7, 9]) {
    customers.go(async () => {
      for (let shoe = 0; shoe < 2; shoe++) {
        await sleep(shoe === 0 ? walk : 3 + walk);
        const job = chan<string>(1);
        if (box.leave(job)) await job.recv();
      }
    });
  }
  await customers.wait();
}
