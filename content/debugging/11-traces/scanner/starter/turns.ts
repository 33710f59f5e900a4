import { type Chan, chan } from "go";

/** Lets numbered jobs through in order, from 0. */
export class Turns {
  readonly #finished: Chan<void>[];

  constructor(count: number) {
    this.#finished = Array.from({ length: count }, () => chan());
  }

  async inTurn(n: number, job: () => Promise<void>): Promise<void> {
    if (n > 0) await this.#finished[n - 1].recv();
    await job();
    this.#finished[n].close();
  }
}
