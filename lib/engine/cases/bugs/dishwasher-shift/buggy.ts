import { Cond, Mutex, WaitGroup } from "go/sync";

class Sink {
  private readonly mu = new Mutex();
  private readonly changed = new Cond(this.mu);
  private readonly dirty: string[] = [];
  private unfinished = 0;
  private closed = false;

  async stack(pans: string[]) {
    await this.mu.lock();
    this.dirty.push(...pans);
    this.unfinished += pans.length;
    this.changed.broadcast();
    this.mu.unlock();
  }

  async take() {
    await this.mu.lock();
    while (this.dirty.length === 0 && !this.closed) await this.changed.wait();
    const pan = this.dirty.shift();
    this.mu.unlock();
    return pan;
  }

  async washed() {
    await this.mu.lock();
    if (--this.unfinished === 0) this.changed.signal();
    this.mu.unlock();
  }

  async closeWhenClean() {
    await this.mu.lock();
    while (this.unfinished > 0) await this.changed.wait();
    this.closed = true;
    this.changed.broadcast();
    this.mu.unlock();
  }
}

export async function main() {
  const sink = new Sink();
  const shift = new WaitGroup();
  for (let washer = 0; washer < 2; washer++) {
    shift.go(async () => {
      while (await sink.take()) await sink.washed();
    });
  }
  await sink.stack(["wok", "skillet", "stockpot", "griddle"]);
  await sink.closeWhenClean();
  await shift.wait();
}
