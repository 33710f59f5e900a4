import { Mutex } from "go/sync";

/** Draws a map tile. It is slow, and it may throw. */
export type Draw = (key: string) => Promise<string>;

export class TileCache {
  readonly #mutex = new Mutex();
  readonly #tiles = new Map<string, string>();
  readonly #draw: Draw;

  constructor(draw: Draw) {
    this.#draw = draw;
  }

  /** Gives the tile, and draws it first if nobody has yet. */
  async get(key: string): Promise<string> {
    await this.#mutex.lock();
    try {
      let tile = this.#tiles.get(key);
      if (tile === undefined) {
        tile = await this.#draw(key);
        this.#tiles.set(key, tile);
      }
      return tile;
    } finally {
      this.#mutex.unlock();
    }
  }
}
