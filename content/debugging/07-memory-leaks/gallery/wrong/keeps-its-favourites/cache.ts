const LIMIT = 16;

function keyOf(id: number, side: number): string {
  return `${id}@${side}`;
}

/** Holds the thumbnails that were made most recently. */
export class Cache {
  // A map keeps its keys oldest first, so there is no second list
  // that could disagree with it.
  readonly #thumbnails = new Map<string, Uint8Array>();
  readonly #favourites = new Map<string, Uint8Array>();

  get(id: number, side: number): Uint8Array | undefined {
    const key = keyOf(id, side);
    const found =
      this.#thumbnails.get(key) ?? this.#favourites.get(key);
    if (found) this.#favourites.set(key, found);
    return found;
  }

  put(id: number, side: number, thumbnail: Uint8Array): void {
    this.#thumbnails.set(keyOf(id, side), thumbnail);
    if (this.#thumbnails.size > LIMIT) {
      const [oldest] = this.#thumbnails.keys();
      this.#thumbnails.delete(oldest);
    }
  }
}
