import { Mutex } from "go/sync";

/** Draws a map tile. It is slow, and it may throw. */
export type Draw = (key: string) => Promise<string>;

export class TileCache {
  readonly #mutex = new Mutex();
  readonly #tiles = new Map<string, Promise<string>>();
  readonly #draw: Draw;

  constructor(draw: Draw) {
    this.#draw = draw;
  }

  async get(key: string): Promise<string> {
    await this.#mutex.lock();
    let tile = this.#tiles.get(key);
    if (!tile) {
      tile = this.#draw(key).catch(async (error) => {
        await this.#mutex.lock();
        this.#tiles.delete(key);
        this.#mutex.unlock();
        throw error;
      });
      this.#tiles.set(key, tile);
    }
    this.#mutex.unlock();
    return tile;
  }
}
