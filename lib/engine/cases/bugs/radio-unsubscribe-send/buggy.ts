import { chan, select, sending, type Chan } from "go";
import { Mutex, WaitGroup } from "go/sync";

class Station {
  private readonly mu = new Mutex();
  private readonly listeners = new Set<Chan<string>>();

  async tuneIn() {
    const feed = chan<string>(8);
    await this.mu.lock();
    this.listeners.add(feed);
    this.mu.unlock();
    return feed;
  }

  async tuneOut(feed: Chan<string>) {
    await this.mu.lock();
    this.listeners.delete(feed);
    feed.close();
    this.mu.unlock();
  }

  async play(song: string) {
    await this.mu.lock();
    const feeds = [...this.listeners];
    this.mu.unlock();
    for (const feed of feeds) await select({ sent: sending(feed, song), default: true });
  }
}

export async function main() {
  const station = new Station();
  const wg = new WaitGroup();
  for (let i = 0; i < 2; i++) {
    const feed = await station.tuneIn();
    wg.go(async () => {
      await feed.recv();
      await feed.recv();
      await station.tuneOut(feed);
    });
  }
  for (const song of ["reel", "jig", "waltz"]) await station.play(song);
  await wg.wait();
}
