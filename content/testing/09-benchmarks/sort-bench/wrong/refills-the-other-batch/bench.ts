import type { B } from "go/testing";
import { loadBatch, READING_BYTES, SIZES, sortBatch } from "./readings";

/** Measures `sortBatch`. `bench.test.ts` registers it. */
export async function benchSort(b: B): Promise<void> {
  for (const size of SIZES) {
    await b.run(`${size} readings`, (b) => {
      const arrived = loadBatch(size);
      b.setBytes(size * READING_BYTES);
      const pair = [[...arrived], [...arrived]];
      for (let turn = 0; b.loop(); turn++) {
        const batch = pair[turn % 2];
        for (let i = 0; i < size; i++) batch[i] = arrived[i];
        sortBatch(batch);
      }
    });
  }
}
