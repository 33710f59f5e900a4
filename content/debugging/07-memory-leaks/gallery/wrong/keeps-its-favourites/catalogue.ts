import type { Photo } from "./photos";

/** A few words about every photograph that has been shown. */
export class Catalogue {
  readonly #captions = new Map<number, string>();

  note(id: number, photo: Photo): void {
    // A function that made this later would keep all of `photo` alive.
    this.#captions.set(id, `The ${photo.place}, ${photo.year}`);
  }

  caption(id: number): string | undefined {
    return this.#captions.get(id);
  }
}
