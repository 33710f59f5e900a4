import { chan, select, sending } from "go";
import { Atomic } from "go/atomic";
import { background, withTimeout, type Context } from "go/context";
import { Mutex, WaitGroup } from "go/sync";
import { sleep } from "go/time";

class Wall {
  readonly ropes = chan<void>(2);
  private readonly harnesses = chan<string>(2);
  private readonly fetched = new Atomic(0);

  async clipIn(ctx: Context): Promise<string | undefined> {
    const first = await select({ rope: sending(this.ropes, undefined), late: ctx.done() });
    if (first.case === "late") return undefined;
    const second = await select({ late: ctx.done(), spare: this.harnesses, default: true });
    if (second.case === "late") await this.ropes.recv();
    if (second.case === "late") return undefined;
    return second.case === "spare" ? second.value : `harness ${this.fetched.add(1)}`;
  }

  async clipOut(harness: string) {
    await select({ hung: sending(this.harnesses, harness), default: true });
    await this.ropes.recv();
  }
}

export async function main() {
  const wall = new Wall();
  const bookMu = new Mutex();
  const book: string[] = [];
  const club = new WaitGroup();
  [40, 70, 25, 55, 30].forEach((route, climber) => {
    club.go(async () => {
      await sleep(climber * 7);
      for (let attempt = 0; attempt < 2; attempt++) {
        const [ctx, cancel] = withTimeout(background(), 44);
        const harness = await wall.clipIn(ctx);
        cancel();
        if (harness) {
          await sleep(route);
          await wall.clipOut(harness);
        }
        await bookMu.lock();
        book.push(`climber ${climber}: ${harness ?? "went for tea"}`);
        bookMu.unlock();
        await sleep(12);
      }
    });
  });
  await club.wait();
  if (wall.ropes.length > 0) throw new Error("a rope is still taken after closing");
}
