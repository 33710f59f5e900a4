import { Mutex } from "go/sync";
export type Draw = (key: string) => Promise<string>;
export class TileCache {
  #mu = new Mutex();
  #tiles = new Map<string, Promise<string>>();
  constructor(private draw: Draw) {}
  async get(key: string): Promise<string> {
    await this.#mu.lock();
    let p = this.#tiles.get(key);
    if (!p) {
      p = this.draw(key);
      this.#tiles.set(key, p);
    }
    this.#mu.unlock();
    try {
      return await p;
    } catch (e) {
      await this.#mu.lock();
      this.#tiles.delete(key);
      this.#mu.unlock();
      throw e;
    } // a slow waiter deletes the retry's entry
  }
}
