import { sleep } from "go/time";

/**
 * The number of crates in each depot, kept on disk. A read or a write
 * takes 10 ms, or longer if the disk is busy. Tasks may read a depot
 * together, but a write to it must not overlap with any other use.
 */
export class Records {
  readonly depots: readonly string[];
  readonly #crates: Record<string, number>;

  constructor(crates: Record<string, number>) {
    this.depots = Object.keys(crates);
    this.#crates = { ...crates };
  }

  async read(depot: string): Promise<number> {
    await sleep(10);
    return this.#crates[depot];
  }

  async write(depot: string, crates: number): Promise<void> {
    await sleep(10);
    this.#crates[depot] = crates;
  }
}
