import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

class Scoreboard {
  private readonly version = new Atomic(0);
  private readonly home = new Atomic(0);
  private readonly away = new Atomic(0);

  async publish(home: number, away: number) {
    this.version.add(1);
    this.home.store(home);
    this.away.store(away);
    this.version.add(1);
  }

  async read() {
    for (;;) {
      const before = this.version.load();
      if (before % 2 === 1) continue;
      const home = this.home.load();
      const away = this.away.load();
      const after = this.version.load();
      // Unchanged means that no write has begun since.
      if (after === before) return { home, away };
    }
  }
}

export async function main() {
  const board = new Scoreboard();
  const frames = new Atomic(0);
  const wg = new WaitGroup();
  wg.go(async () => {
    for (let i = 0; i < 30; i++) frames.add(1);
    await board.publish(1, 1);
  });
  wg.go(async () => {
    const { home, away } = await board.read();
    if (home !== away) throw new Error(`showed ${home}-${away}, a score that never was`);
  });
  await wg.wait();
}
