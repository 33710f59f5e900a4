import { SyncPoint } from "go/internal";
import { now } from "go/time";

/** Adding commutes, so nothing that it gives may depend on the order of the adds. */
export class Tally<K = void> {
  readonly #point = new SyncPoint();
  readonly #all: number[] = [];
  readonly #byKey = new Map<K, number[]>();

  add(key: K): void {
    this.#point.share();
    this.#all.push(now());
    if (!this.#byKey.get(key)?.push(now())) this.#byKey.set(key, [now()]);
  }

  count(key?: K): number {
    return this.#timesOf(key).length;
  }

  times(key?: K): number[] {
    return this.#timesOf(key).slice();
  }

  #timesOf(key: K | undefined): number[] {
    this.#point.look();
    return key === undefined ? this.#all : (this.#byKey.get(key) ?? []);
  }
}
