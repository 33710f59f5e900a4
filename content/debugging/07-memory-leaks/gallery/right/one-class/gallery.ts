import { decode, type Disk, shrink } from "./photos";

type Slot = { id: number; side: number; thumbnail: Uint8Array };

export class Gallery {
  readonly #disk: Disk;
  readonly #ring: (Slot | undefined)[] = new Array(24).fill(undefined);
  readonly #facts = new Map<number, { place: string; year: number }>();
  #next = 0;

  constructor(disk: Disk) {
    this.#disk = disk;
  }

  thumbnail(id: number, side: number): Uint8Array {
    const hit = this.#ring.find((s) => s?.id === id && s.side === side);
    if (hit) return hit.thumbnail;
    const photo = this.#disk.read(id);
    this.#facts.set(id, { place: photo.place, year: photo.year });
    const thumbnail = shrink(decode(photo), side);
    this.#ring[this.#next++ % 24] = { id, side, thumbnail };
    return thumbnail;
  }

  caption(id: number): string | undefined {
    const facts = this.#facts.get(id);
    return facts && `The ${facts.place}, ${facts.year}`;
  }
}
