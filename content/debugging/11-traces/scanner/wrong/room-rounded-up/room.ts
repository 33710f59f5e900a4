import { Semaphore } from "go/sync";

/** Keeps count of the memory that pages take up. */
export class Room {
  readonly #kilobytes: number;
  readonly #free: Semaphore;

  constructor(kilobytes: number) {
    this.#kilobytes = kilobytes;
    this.#free = new Semaphore(kilobytes);
  }

  /**
   * Waits for space, and gives the function that frees it. A page
   * that is larger than the room gets the room to itself.
   */
  async reserve(size: number): Promise<() => void> {
    const share = Math.min(Math.ceil(size / 1024), this.#kilobytes);
    await this.#free.acquire(share);
    return () => this.#free.release(share);
  }
}
