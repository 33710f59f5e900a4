import { type Chan, chan, select } from "go";
import { background, type Context, withTimeout } from "go/context";
import { gosched } from "go/runtime";
import { Mutex, WaitGroup } from "go/sync";
import { sleep } from "go/time";

class Hut {
  private readonly mu = new Mutex();
  private readonly shelf = ["stove"];
  private line: Chan<void>[] = [];

  async hire(ctx: Context): Promise<string | undefined> {
    await this.mu.lock();
    while (this.shelf.length === 0) {
      const call = chan<void>(1);
      this.line.push(call);
      this.mu.unlock();
      const woken = await select({ call, done: ctx.done() });
      await this.mu.lock();
      if (woken.case === "done") {
        this.line = this.line.filter((other) => other !== call);
        this.mu.unlock();
        return undefined;
      }
    }
    const stove = this.shelf.pop();
    this.mu.unlock();
    return stove;
  }

  async giveBack(stove: string) {
    await this.mu.lock();
    this.shelf.push(stove);
    this.line.shift()?.close();
    this.mu.unlock();
  }
}

export async function main() {
  const hut = new Hut();
  const campers = new WaitGroup();
  for (const patience of [1000, 1000, 30, 0]) {
    campers.go(async () => {
      const [ctx, cancel] = withTimeout(background(), patience || 1);
      const stove = await hut.hire(patience ? ctx : background());
      cancel();
      if (!stove) return;
      for (let course = 0; course < 3; course++) await sleep(5);
      await gosched();
      await hut.giveBack(stove);
    });
  }
  await campers.wait();
}
