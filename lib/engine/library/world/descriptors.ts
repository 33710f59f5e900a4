/** Plain state on purpose: a lock here would order tasks, and hide their races. */
const held = new Set<{ name: string }>();
let limit = 1024;
let peak = 0;

/** Gives the function that hands the descriptor back, or `null` if none is free. */
export function takeDescriptor(name: string): (() => void) | null {
  if (held.size >= limit) return null;
  const descriptor = { name };
  peak = Math.max(peak, held.add(descriptor).size);
  return () => void held.delete(descriptor);
}

export function limitDescriptors(count: number): void {
  if (!(count >= 0 && Math.floor(count) === count))
    throw new RangeError("world: the descriptor limit must be a whole number, 0 or more");
  limit = count;
}

export function heldDescriptors(): string[] {
  return [...held].map(({ name }) => name);
}

export function mostDescriptors(): number {
  return peak;
}
