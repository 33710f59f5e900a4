import { chan, select, sending, type Chan } from "go";
import { Atomic } from "go/atomic";
import { RWMutex, WaitGroup } from "go/sync";
import { sleep } from "go/time";

class Harbour {
  private readonly mu = new RWMutex();
  private readonly routes = new Map<string, Chan<number>[]>();

  async watch(route: string) {
    const screen = chan<number>(4);
    await this.mu.lock();
    this.routes.set(route, [...(this.routes.get(route) ?? []), screen]);
    this.mu.unlock();
    return screen;
  }

  async unwatch(route: string, screen: Chan<number>) {
    await this.mu.lock();
    this.routes.set(
      route,
      this.routes.get(route)!.filter((other) => other !== screen),
    );
    screen.close();
    this.mu.unlock();
  }

  async announce(route: string, berth: number) {
    await this.mu.rLock();
    const screens = this.routes.get(route) ?? [];
    this.mu.rUnlock();
    for (const screen of screens) await select({ shown: sending(screen, berth), default: true });
  }
}

export async function main() {
  const harbour = new Harbour();
  const seen = new Atomic(0);
  const quay = new WaitGroup();
  const routes = ["island", "lighthouse", "estuary"];
  routes.forEach((route, index) => {
    quay.go(async () => {
      for (let sailing = 1; sailing <= 4; sailing++) {
        await sleep(20 + index * 5);
        await harbour.announce(route, sailing);
      }
    });
  });
  [47, 75, 64, 83, 33].forEach((stay, passenger) => {
    quay.go(async () => {
      const route = routes[passenger % routes.length];
      const screen = await harbour.watch(route);
      await sleep(stay);
      while ((await select({ screen, default: true })).case === "screen") seen.add(1);
      await harbour.unwatch(route, screen);
    });
  });
  await quay.wait();
  console.log(`${seen.load()} announcements seen`);
}
