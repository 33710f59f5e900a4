import type { B } from "go/testing";
import { loadBatch, READING_BYTES, SIZES, sortBatch } from "./readings";

/** Measures `sortBatch`. `bench.test.ts` registers it. */
export async function benchSort(b: B): Promise<void> {
  for (const size of SIZES) {
    b.run(`${size} readings`, (b) => {
      const arrived = loadBatch(size);
      b.setBytes(size * READING_BYTES);
      while (b.loop()) {
        // Sorting uses up its input, so each turn needs its own copy.
        b.stopTimer();
        const batch = [...arrived];
        b.startTimer();
        sortBatch(batch);
      }
    });
  }
}
