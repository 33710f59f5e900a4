const LIMIT = 16;
const shared = new Map<string, Uint8Array>();

function keyOf(id: number, side: number): string {
  return `${id}@${side}`;
}

/** Holds the thumbnails that were made most recently. */
export class Cache {
  // A map keeps its keys oldest first, so there is no second list
  // that could disagree with it.
  readonly #thumbnails = shared;

  get(id: number, side: number): Uint8Array | undefined {
    return this.#thumbnails.get(keyOf(id, side));
  }

  put(id: number, side: number, thumbnail: Uint8Array): void {
    this.#thumbnails.set(keyOf(id, side), thumbnail);
    if (this.#thumbnails.size > LIMIT) {
      const [oldest] = this.#thumbnails.keys();
      this.#thumbnails.delete(oldest);
    }
  }
}
