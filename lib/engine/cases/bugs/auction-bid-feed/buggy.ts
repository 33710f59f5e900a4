import { chan, type Chan } from "go";
import { Mutex, WaitGroup } from "go/sync";
import { sleep } from "go/time";

class Feed {
  private readonly mu = new Mutex();
  private readonly screens = new Set<Chan<number>>();
  private price = 0;

  async join() {
    const screen = chan<number>(3);
    await this.mu.lock();
    this.screens.add(screen);
    this.mu.unlock();
    return screen;
  }

  async leave(screen: Chan<number>) {
    await this.mu.lock();
    this.screens.delete(screen);
    this.mu.unlock();
    screen.close();
  }

  async raise() {
    await this.mu.lock();
    this.price += 10;
    for (const screen of this.screens) await screen.send(this.price);
    this.mu.unlock();
  }
}

export async function main() {
  const feed = new Feed();
  const room = new WaitGroup();
  const slips = chan<number>();
  room.go(async () => {
    for (let i = 0; i < 18; i++) console.log(`bid by phone ${await slips.recv()}`);
  });
  for (const budget of [140, 160, 180]) {
    const screen = await feed.join();
    room.go(async () => {
      for await (const price of screen) if (price >= budget) break;
      await feed.leave(screen);
    });
  }
  for (let phone = 0; phone < 3; phone++) {
    room.go(async () => {
      for (let lot = 0; lot < 3; lot++) {
        for (let bid = 0; bid < 2; bid++) {
          await feed.raise();
          await slips.send(phone);
        }
        await sleep(1000);
      }
    });
  }
  await room.wait();
}
