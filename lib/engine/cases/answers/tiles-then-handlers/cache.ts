import { chan, type Chan } from "go";
import { SyncMap } from "go/sync";

export type Draw = (key: string) => Promise<string>;

export class TileCache {
  readonly #entries = new SyncMap<string, { ready: Chan<void>; tile?: string; error?: unknown }>();
  readonly #draw: Draw;

  constructor(draw: Draw) {
    this.#draw = draw;
  }

  async get(key: string): Promise<string> {
    const [entry, known] = this.#entries.loadOrStore(key, { ready: chan() });
    if (known) {
      await entry.ready.recv();
    } else {
      await this.#draw(key).then(
        (tile) => {
          entry.tile = tile;
        },
        (error) => {
          entry.error = error;
          this.#entries.delete(key);
        },
      );
      entry.ready.close();
    }
    if (entry.tile === undefined) throw entry.error;
    return entry.tile;
  }
}
