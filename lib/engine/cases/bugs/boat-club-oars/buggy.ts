import { type Chan, chan, select } from "go";
import { background, type Context, withTimeout } from "go/context";
import { gosched } from "go/runtime";
import { Mutex, WaitGroup } from "go/sync";
import { sleep } from "go/time";

class Rack {
  private readonly mu = new Mutex();
  private free = 8;
  private line: { oars: number; ready: Chan<void> }[] = [];

  async take(ctx: Context, oars: number): Promise<boolean> {
    const crew = { oars, ready: chan<void>() };
    await this.mu.lock();
    this.line.push(crew);
    this.handOut();
    this.mu.unlock();
    if ((await select({ ready: crew.ready, done: ctx.done() })).case === "ready") return true;
    await this.mu.lock();
    const served = !this.line.includes(crew);
    this.line = this.line.filter((other) => other !== crew);
    this.mu.unlock();
    return served;
  }

  async giveBack(oars: number) {
    await this.mu.lock();
    this.free += oars;
    this.handOut();
    this.mu.unlock();
  }

  private handOut() {
    while (this.line.length > 0 && this.line[0].oars <= this.free) {
      this.free -= this.line[0].oars;
      this.line.shift()?.ready.close();
    }
  }
}

export async function main() {
  const rack = new Rack();
  await rack.take(background(), 2);
  const club = new WaitGroup();
  const row = (start: number, oars: number, minutes: number, ctx = background()) =>
    club.go(async () => {
      await sleep(start);
      if (!(await rack.take(ctx, oars))) return;
      await sleep(minutes);
      for (let oar = 0; oar < oars; oar++) await gosched();
      await rack.giveBack(oars);
    });
  const [beforeTide, cancel] = withTimeout(background(), 30);
  row(0, 2, 10);
  row(0, 2, 30);
  row(5, 2, 25);
  row(10, 8, 20, beforeTide);
  row(30, 2, 10);
  await club.wait();
  cancel();
}
