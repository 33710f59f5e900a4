import type { B } from "go/testing";
import { loadBatch, sortBatch } from "./readings";

/** Measures `sortBatch`. `bench.test.ts` registers it. */
export async function benchSort(b: B): Promise<void> {
  while (b.loop()) {
    const batch = loadBatch(30);
    sortBatch(batch);
  }
}
