import { Mutex, SyncMap } from "go/sync";

/** Draws a map tile. It is slow, and it may throw. */
export type Draw = (key: string) => Promise<string>;

export class TileCache {
  readonly #slots = new SyncMap<
    string,
    { mutex: Mutex; tile?: string }
  >();
  readonly #draw: Draw;

  constructor(draw: Draw) {
    this.#draw = draw;
  }

  async get(key: string): Promise<string> {
    const [slot] = this.#slots.loadOrStore(key, { mutex: new Mutex() });
    await slot.mutex.lock();
    try {
      return (slot.tile ??= await this.#draw(key));
    } finally {
      slot.mutex.unlock();
    }
  }
}
