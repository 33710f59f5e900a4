/** The sizes of batch that the weather station sends. */
export const SIZES: readonly number[] = [10, 30, 60];
export const READING_BYTES = 8;

/** Lets `rehearse.ts` watch. A benchmark has no use for it. */
export const watchers = {
  sorting: (_batch: number[]): void => {},
  sorted: (_batch: number[]): void => {},
};

/** The times of `size` readings, in the order in which they came. */
export function loadBatch(size: number): number[] {
  const batch: number[] = [];
  for (let i = 0; i < size; i++) {
    const line = `time=${(i * 7919 + 500) % 997};wind=12;rain=0`;
    const fields = line.split(";").map((field) => field.split("="));
    batch.push(Number(Object.fromEntries(fields).time));
  }
  return batch;
}

/** Sorts in place, and allocates nothing. */
export function sortBatch(batch: number[]): void {
  watchers.sorting(batch);
  for (let i = 1; i < batch.length; i++) {
    const time = batch[i];
    let at = i;
    for (; at > 0 && batch[at - 1] > time; at--) {
      batch[at] = batch[at - 1];
    }
    batch[at] = time;
  }
  watchers.sorted(batch);
}
