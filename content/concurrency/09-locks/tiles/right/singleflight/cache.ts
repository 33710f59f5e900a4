import { Group } from "go/singleflight";
import { SyncMap } from "go/sync";

/** Draws a map tile. It is slow, and it may throw. */
export type Draw = (key: string) => Promise<string>;

export class TileCache {
  readonly #tiles = new SyncMap<string, string>();
  readonly #flights = new Group<string, string>();
  readonly #draw: Draw;

  constructor(draw: Draw) {
    this.#draw = draw;
  }

  async get(key: string): Promise<string> {
    const { value } = await this.#flights.do(key, async () => {
      const [cached, ok] = this.#tiles.load(key);
      if (ok) return cached;
      const tile = await this.#draw(key);
      this.#tiles.store(key, tile);
      return tile;
    });
    return value;
  }
}
