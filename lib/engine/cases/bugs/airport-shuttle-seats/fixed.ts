import { gosched } from "go/runtime";
import { Mutex, WaitGroup } from "go/sync";
import { afterFunc, now, sleep } from "go/time";

class Shuttle {
  private readonly mu = new Mutex();
  private boarded: number[] = [];
  private timer?: { stop(): boolean };

  async board() {
    await this.mu.lock();
    const group = this.boarded;
    group.push(now());
    if (group.length === 1) this.timer = afterFunc(20, () => this.timeUp(group));
    if (group.length === 4) {
      this.timer?.stop();
      this.depart();
    }
    this.mu.unlock();
  }

  private async timeUp(group: number[]) {
    await this.mu.lock();
    if (group === this.boarded) this.depart();
    this.mu.unlock();
  }

  private depart() {
    const group = this.boarded;
    this.boarded = [];
    if (group.length < 4 && now() - group[0] < 20) {
      throw new Error(`left early with ${group.length} on board`);
    }
  }
}

export async function main() {
  const shuttle = new Shuttle();
  const gates = new WaitGroup();
  for (const gaps of [
    [1, 1, 8, 20, 30],
    [1, 14, 15, 35],
    [2, 28, 40],
  ]) {
    gates.go(async () => {
      for (const gap of gaps) {
        await sleep(gap);
        await gosched();
        await shuttle.board();
      }
    });
  }
  await gates.wait();
  await sleep(50);
}
