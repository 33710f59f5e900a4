import { Group } from "go/singleflight";
import { SyncMap } from "go/sync";

export type Draw = (key: string) => Promise<string>;

export class TileCache {
  readonly #tiles = new SyncMap<string, string>();
  readonly #flights = new Group<string, string>();
  readonly #draw: Draw;

  constructor(draw: Draw) {
    this.#draw = draw;
  }

  async get(key: string): Promise<string> {
    const [cached, ok] = this.#tiles.load(key);
    if (ok) return cached;
    const { value } = await this.#flights.do(key, async () => {
      const tile = await this.#draw(key);
      this.#tiles.store(key, tile);
      return tile;
    });
    return value;
  }
}
