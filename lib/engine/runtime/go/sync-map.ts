import { Op, Reg } from "../../protocol";
import { acquire, newId, R, release } from "../kernel/bridge";
import { begin } from "../kernel/operation";
import { callBack } from "../kernel/stack";
import { sameValue } from "./atomic";

type Found<V> = [value: V | undefined, ok: boolean];

/** Go's `sync.Map`. A write happens before the reads that see it; other keys are not ordered. */
export class SyncMap<K, V> {
  readonly #id = newId();
  readonly #entries = new Map<K, { id: number; value: V }>();
  /** What a read that finds nothing is ordered after. */
  readonly #deletions = newId();

  load(key: K): Found<V> {
    begin(Op.Load, this.#id);
    return this.#read(key);
  }

  store(key: K, value: V): void {
    begin(Op.Store, this.#id);
    this.#write(key, value);
  }

  loadOrStore(key: K, value: V): [actual: V, loaded: boolean] {
    begin(Op.Update, this.#id);
    const [present, loaded] = this.#read(key);
    if (!loaded) this.#write(key, value);
    return [loaded ? (present as V) : value, loaded];
  }

  swap(key: K, value: V): Found<V> {
    begin(Op.Update, this.#id);
    const found = this.#read(key);
    this.#write(key, value);
    return found;
  }

  compareAndSwap(key: K, expected: V, value: V): boolean {
    begin(Op.Update, this.#id);
    const matches = this.#holds(key, expected);
    if (matches) this.#write(key, value);
    return matches;
  }

  loadAndDelete(key: K): Found<V> {
    begin(Op.Update, this.#id);
    const found = this.#read(key);
    this.#remove(key);
    return found;
  }

  compareAndDelete(key: K, expected: V): boolean {
    begin(Op.Update, this.#id);
    const matches = this.#holds(key, expected);
    if (matches) this.#remove(key);
    return matches;
  }

  delete(key: K): void {
    begin(Op.Update, this.#id);
    this.#remove(key);
  }

  clear(): void {
    begin(Op.Update, this.#id);
    release(this.#deletions);
    this.#entries.clear();
  }

  range(visit: (key: K, value: V) => boolean | void): void {
    begin(Op.Load, this.#id);
    acquire(this.#deletions);
    // Go may go through them in any order.
    if (this.#entries.size > 1) R[Reg.Withheld] = 1;
    for (const key of [...this.#entries.keys()]) {
      begin(Op.Load, this.#id);
      const [value, ok] = this.#read(key);
      if (ok && callBack(() => visit(key, value as V)) === false) return;
    }
  }

  #read(key: K): Found<V> {
    const entry = this.#entries.get(key);
    acquire(entry?.id ?? this.#deletions);
    return [entry?.value, entry !== undefined];
  }

  #holds(key: K, expected: V): boolean {
    const [value, ok] = this.#read(key);
    return ok && sameValue(value, expected);
  }

  #write(key: K, value: V): void {
    const id = this.#entries.get(key)?.id ?? newId();
    this.#entries.set(key, { id, value });
    release(id);
  }

  #remove(key: K): void {
    if (this.#entries.delete(key)) release(this.#deletions);
  }
}
