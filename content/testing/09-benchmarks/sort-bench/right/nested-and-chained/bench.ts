import type { B } from "go/testing";
import { loadBatch, READING_BYTES, SIZES, sortBatch } from "./readings";

function measure(b: B, size: number): void {
  // A warm-up, before the timer starts.
  sortBatch(loadBatch(size));
  while (b.loop()) {
    b.stopTimer();
    const batch = loadBatch(size);
    b.startTimer();
    sortBatch(batch);
  }
  b.setBytes(size * READING_BYTES);
}

async function largestFirst(b: B, sizes: number[]): Promise<unknown> {
  const size = sizes.pop();
  if (size === undefined) return;
  return b
    .run(`n=${size}`, (b) => measure(b, size))
    .then(() => largestFirst(b, sizes));
}

/** Measures `sortBatch`. `bench.test.ts` registers it. */
export async function benchSort(b: B): Promise<void> {
  await b.run("insertion", (b) => largestFirst(b, [...SIZES]));
}
