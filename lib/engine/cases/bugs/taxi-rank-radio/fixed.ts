import { chan } from "go";
import { gosched } from "go/runtime";
import { Mutex, WaitGroup } from "go/sync";

type Notice = { cab: number; onDuty: boolean };

class Rank {
  readonly radio = chan<Notice>(2);
  private readonly mu = new Mutex();
  private readonly cabs = new Set<number>();
  private readonly signedOff: number[] = [];

  async update(notice: Notice) {
    await this.mu.lock();
    if (notice.onDuty) this.cabs.add(notice.cab);
    else this.cabs.delete(notice.cab);
    this.mu.unlock();
    await this.radio.send(notice);
  }

  async settleUp(cab: number) {
    await this.mu.lock();
    this.signedOff.push(cab);
    this.mu.unlock();
  }
}

export async function main() {
  const rank = new Rank();
  const office = new WaitGroup();
  office.go(async () => {
    for await (const { cab, onDuty } of rank.radio) if (!onDuty) await rank.settleUp(cab);
  });
  // A minus sign is a cab going off duty.
  for (const call of [1, 2, 3, -2, 4, 5, 6]) {
    await rank.update({ cab: Math.abs(call), onDuty: call > 0 });
    await gosched();
  }
  rank.radio.close();
  await office.wait();
}
