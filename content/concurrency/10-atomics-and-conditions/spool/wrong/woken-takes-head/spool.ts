import { Cond, Mutex } from "go/sync";

export interface Job {
  readonly name: string;
  readonly urgent: boolean;
}

export class Spool {
  readonly #mutex = new Mutex();
  readonly #room = new Cond(this.#mutex);
  readonly #work = new Cond(this.#mutex);
  #jobs: Job[] = [];
  readonly #capacity: number;
  #closed = false;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  async put(job: Job): Promise<boolean> {
    await this.#mutex.lock();
    try {
      while (this.#jobs.length >= this.#capacity && !this.#closed)
        await this.#room.wait();
      if (this.#closed) return false;
      this.#jobs.push(job);
      this.#work.signal();
      return true;
    } finally {
      this.#mutex.unlock();
    }
  }

  async take(): Promise<Job | undefined> {
    await this.#mutex.lock();
    try {
      const urgent = this.#jobs.findIndex((job) => job.urgent);
      while (this.#jobs.length === 0 && !this.#closed)
        await this.#work.wait();
      const [job] = this.#jobs.splice(Math.max(urgent, 0), 1);
      this.#room.signal();
      return job;
    } finally {
      this.#mutex.unlock();
    }
  }

  async close(): Promise<void> {
    await this.#mutex.lock();
    this.#closed = true;
    this.#room.broadcast();
    this.#work.broadcast();
    this.#mutex.unlock();
  }
}
