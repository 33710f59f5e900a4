import type { B } from "go/testing";
import { loadBatch, READING_BYTES, SIZES, sortBatch } from "./readings";

/** Measures `sortBatch`. `bench.test.ts` registers it. */
export async function benchSort(b: B): Promise<void> {
  for (const size of SIZES) {
    await b.run(`${size} readings`, (b) => {
      const arrived = loadBatch(size);
      b.setBytes(size * READING_BYTES);
      const stock: number[][] = [];
      while (b.loop()) {
        if (stock.length === 0) {
          b.stopTimer();
          for (let i = 0; i < 3; i++) stock.push(arrived.slice());
          b.startTimer();
        }
        sortBatch(stock.pop()!);
      }
    });
  }
}
