import { Cond, Mutex } from "go/sync";

export interface Job {
  readonly name: string;
  readonly urgent: boolean;
}

export class Spool {
  readonly #mutex = new Mutex();
  readonly #hasRoom = new Cond(this.#mutex);
  readonly #hasJob = new Cond(this.#mutex);
  readonly #jobs: Job[] = [];
  readonly #capacity: number;
  #closed = false;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  /** Waits for room and adds the job. Gives false once closed. */
  async put(job: Job): Promise<boolean> {
    await this.#mutex.lock();
    try {
      while (this.#jobs.length >= this.#capacity && !this.#closed) {
        await this.#hasRoom.wait();
      }
      if (this.#closed) return false;
      this.#jobs.push(job);
      this.#hasJob.signal();
      return true;
    } finally {
      this.#mutex.unlock();
    }
  }

  /** Waits for a job. Gives undefined once closed and empty. */
  async take(): Promise<Job | undefined> {
    await this.#mutex.lock();
    try {
      for (
        let n = 0;
        n < 5 && this.#jobs.length === 0 && !this.#closed;
        n++
      ) {
        await this.#hasJob.wait();
      }
      const urgent = this.#jobs.findIndex((job) => job.urgent);
      const [job] = this.#jobs.splice(Math.max(urgent, 0), 1);
      this.#hasRoom.signal();
      return job;
    } finally {
      this.#mutex.unlock();
    }
  }

  /** Refuses new jobs. Those already in the spool can be taken. */
  async close(): Promise<void> {
    await this.#mutex.lock();
    this.#closed = true;
    this.#hasRoom.broadcast();
    this.#hasJob.broadcast();
    this.#mutex.unlock();
  }
}
