import { Mutex, Once } from "go/sync";

/** Draws a map tile. It is slow, and it may throw. */
export type Draw = (key: string) => Promise<string>;

interface Entry {
  readonly once: Once;
  tile?: string;
  error?: unknown;
}

export class TileCache {
  readonly #mutex = new Mutex();
  readonly #entries = new Map<string, Entry>();
  readonly #draw: Draw;

  constructor(draw: Draw) {
    this.#draw = draw;
  }

  /** Gives the tile, and draws it first if nobody has yet. */
  async get(key: string): Promise<string> {
    const entry = await this.#entryFor(key);
    await entry.once.do(async () => {
      try {
        entry.tile = await this.#draw(key);
      } catch (error) {
        entry.error = error;
        await this.#forget(key);
      }
    });
    if (entry.tile === undefined) throw entry.error;
    return entry.tile;
  }

  /** Looks and adds in one step, so a key never has two entries. */
  async #entryFor(key: string): Promise<Entry> {
    await this.#mutex.lock();
    const entry = this.#entries.get(key) ?? { once: new Once() };
    this.#entries.set(key, entry);
    if (this.#entries.size > 2000) this.#entries.clear();
    this.#mutex.unlock();
    return entry;
  }

  async #forget(key: string): Promise<void> {
    await this.#mutex.lock();
    this.#entries.delete(key);
    this.#mutex.unlock();
  }
}
