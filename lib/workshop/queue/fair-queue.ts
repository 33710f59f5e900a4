interface Ticket {
  id: string;
  owner: string;
  start: () => void;
}

/**
 * Runs a few jobs at a time. An owner has at most one running, and goes to the back of the line
 * after it, so one student's endless loops cannot hold up the class.
 */
export class FairQueue {
  #waiting: Ticket[] = [];
  readonly #busyOwners = new Set<string>();

  constructor(private readonly concurrency: number) {}

  async run<T>(id: string, owner: string, job: () => Promise<T>): Promise<T> {
    await new Promise<void>((start) => {
      this.#waiting.push({ id, owner, start });
      this.#advance();
    });
    try {
      return await job();
    } finally {
      this.#busyOwners.delete(owner);
      this.#waiting.sort((a, b) => Number(a.owner === owner) - Number(b.owner === owner));
      this.#advance();
    }
  }

  /** How many jobs, running or waiting, stand before this one. 0 once it has started. */
  ahead(id: string): number {
    const place = this.#waiting.findIndex((ticket) => ticket.id === id);
    return place < 0 ? 0 : place + this.#busyOwners.size;
  }

  /** How many of an owner's jobs are running or waiting. */
  load(owner: string): number {
    const waiting = this.#waiting.filter((ticket) => ticket.owner === owner).length;
    return waiting + Number(this.#busyOwners.has(owner));
  }

  #advance(): void {
    while (this.#busyOwners.size < this.concurrency) {
      const next = this.#waiting.find((ticket) => !this.#busyOwners.has(ticket.owner));
      if (!next) return;
      this.#waiting = this.#waiting.filter((ticket) => ticket !== next);
      this.#busyOwners.add(next.owner);
      next.start();
    }
  }
}
