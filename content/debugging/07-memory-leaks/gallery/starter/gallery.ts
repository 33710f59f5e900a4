import { Cache } from "./cache";
import { Catalogue } from "./catalogue";
import { decode, type Disk, shrink } from "./photos";

export class Gallery {
  readonly #disk: Disk;
  readonly #cache = new Cache();
  readonly #catalogue = new Catalogue();

  constructor(disk: Disk) {
    this.#disk = disk;
  }

  /** A square picture of the photograph, `side` pixels each way. */
  thumbnail(id: number, side: number): Uint8Array {
    const cached = this.#cache.get(id, side);
    if (cached) return cached;
    const photo = this.#disk.read(id);
    this.#catalogue.note(id, photo);
    const thumbnail = shrink(decode(photo), side);
    this.#cache.put(id, side, thumbnail);
    return thumbnail;
  }

  /** The caption of a photograph that has been shown. */
  caption(id: number): string | undefined {
    return this.#catalogue.caption(id);
  }
}
