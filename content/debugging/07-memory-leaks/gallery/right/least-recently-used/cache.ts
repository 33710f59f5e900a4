type Entry = { id: number; side: number; thumbnail: Uint8Array };

/** Holds the thumbnails that were used most recently, newest first. */
export class Cache {
  #entries: Entry[] = [];

  get(id: number, side: number): Uint8Array | undefined {
    const hit = this.#entries.find(
      (e) => e.id === id && e.side === side,
    );
    if (hit)
      this.#entries = [hit, ...this.#entries.filter((e) => e !== hit)];
    return hit?.thumbnail;
  }

  put(id: number, side: number, thumbnail: Uint8Array): void {
    this.#entries = [
      { id, side, thumbnail },
      ...this.#entries.slice(0, 48),
    ];
  }
}
