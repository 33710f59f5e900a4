import { chan, select, type Chan } from "go";
import { background, withCancel, type Context } from "go/context";
import { Mutex, WaitGroup } from "go/sync";
import { sleep } from "go/time";

class Winch {
  private readonly mu = new Mutex();
  private line: Chan<void>[] = [];

  async awaitLaunch(context: Context) {
    const cable = chan<void>(1);
    await this.mu.lock();
    this.line.push(cable);
    this.mu.unlock();
    const next = await select({ cable, scrubbed: context.done() });
    if (next.case === "cable") return true;
    await this.mu.lock();
    this.line = this.line.filter((other) => other !== cable);
    this.mu.unlock();
    return false;
  }

  async launchNext() {
    await this.mu.lock();
    await this.line.shift()?.send();
    this.mu.unlock();
  }
}

export async function main() {
  const winch = new Winch();
  const field = new WaitGroup();
  const [lesson, scrub] = withCancel(background());
  for (let glider = 0; glider < 4; glider++) {
    field.go(async () => {
      await sleep(glider);
      await winch.awaitLaunch(glider === 2 ? lesson : background());
    });
  }
  await sleep(10);
  field.go(async () => {
    for (let launch = 0; launch < 4; launch++) await winch.launchNext();
  });
  field.go(scrub);
  await field.wait();
}
