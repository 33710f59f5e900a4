import { Mutex } from "go/sync";

export type Draw = (key: string) => Promise<string>;

export class TileCache {
  readonly #mutex = new Mutex();
  readonly #tiles = new Map<string, string>();
  readonly #draw: Draw;

  constructor(draw: Draw) {
    this.#draw = draw;
  }

  async get(key: string): Promise<string> {
    await this.#mutex.lock();
    try {
      let tile = this.#tiles.get(key);
      if (tile === undefined) {
        this.#mutex.unlock();
        try {
          tile = await this.#draw(key);
        } finally {
          await this.#mutex.lock();
        }
        this.#tiles.set(key, tile);
      }
      return tile;
    } finally {
      this.#mutex.unlock();
    }
  }
}
