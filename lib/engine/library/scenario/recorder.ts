import { SyncPoint } from "go/internal";
import type { Call } from "go/scenario";
import { now } from "go/time";

/** A call, with the places of its start and its end among all of them. */
export interface Interval<K> {
  call: Call<K>;
  from: number;
  /** `Infinity` while it runs. */
  to: number;
}

export let intervalsOf: <K>(recorder: unknown, key?: K) => Interval<K>[];

export class Recorder<K = void> {
  readonly #point = new SyncPoint();
  /** An interval is replaced and never changed, so a copy of the list holds still. */
  readonly #intervals: Interval<K>[] = [];
  #events = 0;

  static {
    intervalsOf = <K>(recorder: unknown, key?: K): Interval<K>[] => {
      if (!(recorder instanceof Recorder)) throw new TypeError("the calls must be a Recorder");
      recorder.#point.look();
      const all = recorder.#intervals.slice() as Interval<K>[];
      return key === undefined ? all : all.filter(({ call }) => [key].includes(call.key as never));
    };
  }

  begin(key: K): (result?: unknown) => void {
    const at = this.#begin(key);
    return (result) => this.#end(at, { result });
  }

  async during<R>(key: K, body: () => R): Promise<Awaited<R>> {
    const at = this.#begin(key);
    try {
      const result = await body();
      this.#end(at, { result });
      return result;
    } catch (error) {
      this.#end(at, { error });
      throw error;
    }
  }

  calls(key?: K): Call<K>[] {
    return intervalsOf(this, key).map(({ call }) => ({ ...call }));
  }

  running(key?: K): number {
    return intervalsOf(this, key).filter(({ to }) => to === Infinity).length;
  }

  peak(key?: K): number {
    const intervals = intervalsOf(this, key);
    const ends = intervals
      .map(({ to }) => to)
      .filter(Number.isFinite)
      .sort((a, b) => a - b);
    let [ended, most] = [0, 0];
    for (const [before, { from }] of intervals.entries()) {
      while (ends[ended] < from) ended++;
      most = Math.max(most, before + 1 - ended);
    }
    return most;
  }

  overlaps(): [K, K][] {
    const intervals = intervalsOf<K>(this);
    const pairs: [K, K][] = [];
    for (const [at, { call, to }] of intervals.entries()) {
      for (let later = at + 1; intervals[later]?.from < to; later++)
        pairs.push([call.key, intervals[later].call.key]);
    }
    return pairs;
  }

  #begin(key: K): number {
    this.#point.change();
    const call = { key, startedAt: now() };
    return this.#intervals.push({ call, from: this.#events++, to: Infinity }) - 1;
  }

  #end(at: number, outcome: { result: unknown } | { error: unknown }): void {
    this.#point.change();
    const { call, from, to } = this.#intervals[at];
    if (to !== Infinity) throw new Error("Recorder: this call has ended already");
    this.#intervals[at] = {
      call: { ...call, endedAt: now(), ...outcome },
      from,
      to: this.#events++,
    };
  }
}
