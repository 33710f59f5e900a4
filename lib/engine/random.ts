/** An integer hash. Tokens depend on it, through `Math.random` and the plain schedule's choices. */
export function mix(value: number): number {
  value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
  return (value ^ (value >>> 16)) >>> 0;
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
}
