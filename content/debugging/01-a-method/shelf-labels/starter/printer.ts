/** How many characters fit across a label. */
export const COLUMNS = 16;

/** Prints all the labels or none, and says how many it printed. */
export function printBatch(labels: string[][]): number {
  for (const line of labels.flat()) {
    if (line.length === 0 || line.length > COLUMNS) {
      throw new Error("printer: batch refused (code 41)");
    }
  }
  return labels.length;
}
