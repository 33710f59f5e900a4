import { chan, select, type Chan } from "go";
import { Mutex, WaitGroup } from "go/sync";
import { after, sleep } from "go/time";

class Shed {
  private readonly mu = new Mutex();
  private waiting: Chan<string>[] = [];
  readonly free = ["short ladder", "long ladder"];

  async borrow(patience: number): Promise<string | undefined> {
    const mine = chan<string>(1);
    await this.mu.lock();
    const ladder = this.free.pop();
    if (!ladder) this.waiting.push(mine);
    this.mu.unlock();
    if (ladder) return ladder;
    const got = await select({ ladder: mine, bored: after(patience) });
    if (got.case === "ladder") return got.value;
    await this.mu.lock();
    this.waiting = this.waiting.filter((other) => other !== mine);
    this.mu.unlock();
    const late = await select({ ladder: mine, default: true });
    if (late.case === "ladder" && late.ok) await this.giveBack(late.value);
    return undefined;
  }

  async giveBack(ladder: string) {
    await this.mu.lock();
    const next = this.waiting.shift();
    if (!next) this.free.push(ladder);
    if (next) await next.send(ladder);
    this.mu.unlock();
  }
}

export async function main() {
  const shed = new Shed();
  const diary = chan<string>(10);
  const street = new WaitGroup();
  [30, 50, 20, 40, 10].forEach((chore, house) => {
    street.go(async () => {
      await sleep(house * 5);
      for (let job = 0; job < 2; job++) {
        const ladder = await shed.borrow(35);
        if (ladder) {
          await sleep(chore);
          await shed.giveBack(ladder);
        }
        await diary.send(`house ${house}: ${ladder ?? "gave up"}`);
        await sleep(25);
      }
    });
  });
  await street.wait();
  if (shed.free.length !== 2) throw new Error(`${shed.free.length} ladders are in the shed`);
}
