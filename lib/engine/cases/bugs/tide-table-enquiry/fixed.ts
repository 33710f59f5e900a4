import { type Chan, chan, go, select } from "go";
import { background, withCancel } from "go/context";
import { Mutex, WaitGroup } from "go/sync";
import { after, sleep } from "go/time";

type Call = { waiters: number; done: Chan<void>; cancel: () => void; answer?: string };

class Harbour {
  private readonly mu = new Mutex();
  private readonly calls = new Map<string, Call>();

  private ring(port: string): Call {
    const [ctx, cancel] = withCancel(background());
    const call: Call = { waiters: 0, done: chan<void>(), cancel };
    this.calls.set(port, call);
    go(async () => {
      const end = await select({ answered: after(25), dropped: ctx.done() });
      if (end.case === "answered") call.answer = `high water at ${port}`;
      await this.mu.lock();
      if (this.calls.get(port) === call) this.calls.delete(port);
      this.mu.unlock();
      call.done.close();
    });
    return call;
  }

  async ask(port: string, patience: number) {
    await this.mu.lock();
    const running = this.calls.get(port);
    const call = running && running.waiters > 0 ? running : this.ring(port);
    call.waiters++;
    this.mu.unlock();
    const end = await select({ done: call.done, bored: after(patience) });
    await this.mu.lock();
    if (--call.waiters === 0) call.cancel();
    this.mu.unlock();
    if (end.case === "done" && !call.answer) throw new Error(`cut off asking about ${port}`);
  }
}

export async function main() {
  const harbour = new Harbour();
  const skippers = new WaitGroup();
  const enquiries: [string, number, number][] = [
    ["north quay", 0, 20],
    ["south quay", 0, 50],
    ["north quay", 20, 50],
    ["north quay", 5, 15],
    ["south quay", 20, 50],
    ["north quay", 10, 10],
  ];
  for (const [port, start, patience] of enquiries) {
    skippers.go(async () => {
      await sleep(start);
      await harbour.ask(port, patience);
    });
  }
  await skippers.wait();
}
