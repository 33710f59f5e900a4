import type { B } from "go/testing";
import { loadBatch, READING_BYTES, SIZES, sortBatch } from "./readings";

/** Measures `sortBatch`. `bench.test.ts` registers it. */
export async function benchSort(b: B): Promise<void> {
  for (const size of SIZES) {
    await b.run(`${size} readings`, (b) => {
      const arrived = loadBatch(size);
      b.setBytes(size * READING_BYTES);
      const ring = Array.from({ length: 1000 }, () => [...arrived]);
      for (let turn = 0; b.loop(); turn++)
        sortBatch(ring[turn % ring.length]);
    });
  }
}
