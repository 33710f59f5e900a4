import { Atomic } from "go/atomic";
import { RWMutex, WaitGroup } from "go/sync";

class Register {
  readonly mu = new RWMutex();
  readonly entries = new Map<number, string>();

  async set(period: number, value: string) {
    await this.mu.lock();
    this.entries.set(period, value);
    this.mu.unlock();
  }

  async get(period: number) {
    await this.mu.rLock();
    const value = this.entries.get(period) ?? "free";
    this.mu.rUnlock();
    return value;
  }
}

export async function main() {
  const lessons = new Register();
  const rooms = new Register();
  const printed = new Atomic(0);
  const print = (line: string) => printed.add(line.length);

  async function pupilSheet(period: number) {
    await lessons.mu.rLock();
    print(`${lessons.entries.get(period)} in ${await rooms.get(period)}`);
    lessons.mu.rUnlock();
  }

  async function doorSign(period: number) {
    await rooms.mu.rLock();
    const lesson = await lessons.get(period);
    print(`${rooms.entries.get(period)}: ${lesson}`);
    rooms.mu.rUnlock();
  }

  const office = new WaitGroup();
  office.go(async () => {
    for (let period = 0; period < 4; period++) await pupilSheet(period);
  });
  office.go(async () => {
    for (let period = 0; period < 4; period++) print(await rooms.get(period));
    await doorSign(2);
  });
  office.go(() => lessons.set(2, "history"));
  office.go(() => rooms.set(2, "west wing"));
  await office.wait();
}
