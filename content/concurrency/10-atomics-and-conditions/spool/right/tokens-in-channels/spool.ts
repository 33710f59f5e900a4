import { chan, type Chan, select, sending } from "go";
import { Mutex } from "go/sync";

export interface Job {
  readonly name: string;
  readonly urgent: boolean;
}

export class Spool {
  readonly #mutex = new Mutex();
  readonly #urgent: Job[] = [];
  readonly #ordinary: Job[] = [];
  readonly #places: Chan<void>;
  readonly #ready: Chan<void>;
  readonly #closing = chan();
  #closed = false;

  constructor(capacity: number) {
    this.#places = chan(capacity);
    this.#ready = chan(capacity);
  }

  async put(job: Job): Promise<boolean> {
    await select({
      place: sending(this.#places, undefined),
      closing: this.#closing,
    });
    await this.#mutex.lock();
    const open = !this.#closed;
    if (open) {
      (job.urgent ? this.#urgent : this.#ordinary).push(job);
      await this.#ready.send();
    }
    this.#mutex.unlock();
    return open;
  }

  async take(): Promise<Job | undefined> {
    const [, ok] = await this.#ready.recvOk();
    if (!ok) return undefined;
    await this.#mutex.lock();
    const job = this.#urgent.shift() ?? this.#ordinary.shift();
    this.#mutex.unlock();
    await this.#places.recv();
    return job;
  }

  async close(): Promise<void> {
    await this.#mutex.lock();
    this.#closed = true;
    this.#closing.close();
    this.#ready.close();
    this.#mutex.unlock();
  }
}
