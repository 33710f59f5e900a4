import { Mutex } from "go/sync";

/** A value that one task at a time may use. */
export class Guarded<T> {
  readonly #mutex = new Mutex();
  readonly #value: T;

  constructor(value: T) {
    this.#value = value;
  }

  async use<R>(body: (value: T) => R | Promise<R>): Promise<R> {
    await this.#mutex.lock();
    try {
      return await body(this.#value);
    } finally {
      this.#mutex.unlock();
    }
  }
}
