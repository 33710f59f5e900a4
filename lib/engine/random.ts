/** An integer hash. Tokens depend on it, through `Math.random` and the plain schedule's choices. */
export function mix(value: number): number {
  value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
  return (value ^ (value >>> 16)) >>> 0;
}

/** What the `call`th call of `Math.random` draws, from 1. A hash gives good values from the first for any seed. */
export function seededWord(seed: number, call: number): number {
  return mix(Math.imul(seed + 1, 0x2c1b3c6d) + Math.imul(call, 0x9e3779b9));
}

/** A hash of two integers, small enough for a `Map` to hold it unboxed. */
export function hashPair(a: number, b: number): number {
  return mix(Math.imul(a, 0x9e3779b1) + b) >>> 2;
}

/** FNV-1a. Tokens depend on it too. */
export function hashText(text: string): number {
  let value = 0x811c9dc5;
  for (let at = 0; at < text.length; at++)
    value = Math.imul(value ^ text.charCodeAt(at), 0x01000193);
  return value >>> 0;
}

/** A seeded generator that gives the same numbers in every host. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = mix(seed ^ mix(Math.floor(seed / 2 ** 32)));
  }

  /** From 0 up to 1. */
  next(): number {
    return mix((this.state = (this.state + 0x9e3779b9) | 0)) / 2 ** 32;
  }

  below(limit: number): number {
    return Math.floor(this.next() * limit);
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  oneOf<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  /** The cheapest of so many items drawn at random. Nothing, if there are none. */
  leastOf<T>(items: readonly T[], draws: number, cost: (item: T) => number): T | undefined {
    let best: T | undefined;
    for (let left = Math.min(draws, 2 * items.length); left > 0; left--) {
      const item = this.oneOf(items);
      if (best === undefined || cost(item) < cost(best)) best = item;
    }
    return best;
  }
}
