import type { Photo } from "./photos";

interface Entry {
  caption: () => string;
}

/** A few words about every photograph that has been shown. */
export class Catalogue {
  readonly #entries = new Map<number, Entry>();

  note(id: number, photo: Photo): void {
    this.#entries.set(id, {
      caption: () => `The ${photo.place}, ${photo.year}`,
    });
  }

  caption(id: number): string | undefined {
    return this.#entries.get(id)?.caption();
  }
}
