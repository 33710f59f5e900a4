import { Atomic } from "go/atomic";
import * as os from "go/os";
import { sleep } from "go/time";

/** Read by every stockroom. */
export const settings = {
  /** The most that may be taken at once. */
  takeLimit: 10,
};

const opened = new Atomic(0);

/** How many stockrooms are open now. */
export function openStockrooms(): number {
  return opened.load();
}

/** Counts parts, and keeps the counts in a directory. */
export class Stockroom {
  #counts: Map<string, number>;
  #open = true;

  private constructor(
    readonly dir: string,
    saved: [string, number][],
  ) {
    this.#counts = new Map(saved);
    opened.add(1);
  }

  /** Reads whatever was saved in `dir`, which has to exist. */
  static async open(dir: string): Promise<Stockroom> {
    const saved = (await os.readDir(dir)).length > 0;
    const text = saved ? await os.readFile(`${dir}/stock.json`) : "[]";
    return new Stockroom(dir, JSON.parse(text));
  }

  count(part: string): number {
    if (!this.#open) throw new Error("the stockroom is closed");
    return this.#counts.get(part) ?? 0;
  }

  add(part: string, n: number): void {
    if (n < 1) throw new RangeError(`cannot add ${n} ${part}`);
    this.#counts.set(part, this.count(part) + n);
  }

  /** Says whether the parts were handed over. */
  take(part: string, n: number): boolean {
    if (n > this.count(part) || n > settings.takeLimit) return false;
    this.#counts.set(part, this.count(part) - n);
    return true;
  }

  /** Saves the counts in the directory. Closing twice does no harm. */
  async close(): Promise<void> {
    if (!this.#open) return;
    this.#open = false;
    await sleep(5); // The disk is slow.
    const text = JSON.stringify([...this.#counts]);
    await os.writeFile(`${this.dir}/stock.json`, text);
    opened.add(-1);
  }
}
