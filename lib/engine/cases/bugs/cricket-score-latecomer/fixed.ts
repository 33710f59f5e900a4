const wait = (seconds: number) => new Promise<void>((done) => setTimeout(done, seconds * 1000));

class Ground {
  runs = 0;
  private readonly listeners: ((total: number, runs: number) => void)[] = [];
  private loading: Promise<number> | null = null;

  score(runs: number) {
    this.runs += runs;
    for (const listener of this.listeners) listener(this.runs, runs);
  }

  private async fetchTotal() {
    await wait(0.1 + Math.random() * 0.2);
    const total = this.runs;
    await wait(0.1 + Math.random() * 0.6);
    this.loading = null;
    return total;
  }

  async follow(): Promise<() => number> {
    const heard: { total: number; runs: number }[] = [];
    this.listeners.push((total, runs) => heard.push({ total, runs }));
    const start = await this.fetchTotal();
    return () => heard.filter((e) => e.total > start).reduce((sum, e) => sum + e.runs, start);
  }
}

export async function main() {
  const ground = new Ground();
  async function over() {
    for (const runs of [1, 4, 2]) {
      await wait(1 + Math.random() * 3);
      ground.score(runs);
    }
  }
  const fans = [0, 1, 2].map(() => wait(Math.random() * 10).then(() => ground.follow()));
  await over();
  for (const shown of await Promise.all(fans)) {
    if (shown() !== ground.runs) throw new Error(`a phone shows ${shown()}, not ${ground.runs}`);
  }
}
