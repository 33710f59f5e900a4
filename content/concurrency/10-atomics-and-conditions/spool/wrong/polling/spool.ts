import { Mutex } from "go/sync";
import { sleep } from "go/time";

export interface Job {
  readonly name: string;
  readonly urgent: boolean;
}

export class Spool {
  readonly #mutex = new Mutex();
  readonly #jobs: Job[] = [];
  readonly #capacity: number;
  #closed = false;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  async put(job: Job): Promise<boolean> {
    await this.#mutex.lock();
    try {
      while (this.#jobs.length >= this.#capacity && !this.#closed) {
        this.#mutex.unlock();
        await sleep(1);
        await this.#mutex.lock();
      }
      if (this.#closed) return false;
      this.#jobs.push(job);
      return true;
    } finally {
      this.#mutex.unlock();
    }
  }

  async take(): Promise<Job | undefined> {
    await this.#mutex.lock();
    try {
      while (this.#jobs.length === 0 && !this.#closed) {
        this.#mutex.unlock();
        await sleep(1);
        await this.#mutex.lock();
      }
      const urgent = this.#jobs.findIndex((job) => job.urgent);
      const [job] = this.#jobs.splice(Math.max(urgent, 0), 1);
      return job;
    } finally {
      this.#mutex.unlock();
    }
  }

  async close(): Promise<void> {
    await this.#mutex.lock();
    this.#closed = true;
    this.#mutex.unlock();
  }
}
