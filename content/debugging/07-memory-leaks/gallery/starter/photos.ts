export interface Photo {
  readonly place: string;
  readonly year: number;
  readonly data: Uint8Array;
}

const PLACES = ["harbour", "market", "bridge", "station", "pier"];

/** The photographs on disk. */
export class Disk {
  /** How many times a photograph has been read. */
  reads = 0;

  read(id: number): Photo {
    this.reads++;
    const data = new Uint8Array(30_000);
    data[0] = id % 256;
    return { place: PLACES[id % 5], year: 1900 + (id % 97), data };
  }
}

export function decode(photo: Photo): Uint8Array {
  const pixels = new Uint8Array(4 * photo.data.length);
  pixels[0] = photo.data[0];
  return pixels;
}

export function shrink(pixels: Uint8Array, side: number): Uint8Array {
  const thumbnail = new Uint8Array(side * side);
  thumbnail[0] = pixels[0];
  return thumbnail;
}
