/**
 * Immutable vector clocks, as trees that share their unchanged branches. Ten thousand tasks with a
 * flat clock each would need 400 MB; these need a few nodes each, and a join skips what is shared.
 */
const BITS = 4;
const WIDTH = 1 << BITS;
const MASK = WIDTH - 1;

export interface VectorClock {
  /** How far a task's number is shifted to index this node. 0 for a leaf. */
  readonly shift: number;
  readonly slots: readonly (number | VectorClock | undefined)[];
}

export const ZERO: VectorClock = { shift: 0, slots: [] };

export function timeOf(clock: VectorClock, task: number): number {
  if (task >>> clock.shift >= WIDTH) return 0;
  let node: VectorClock | undefined = clock;
  while (node !== undefined && node.shift > 0) {
    node = node.slots[(task >>> node.shift) & MASK] as VectorClock | undefined;
  }
  return (node?.slots[task & MASK] as number | undefined) ?? 0;
}

function raise(clock: VectorClock): VectorClock {
  return { shift: clock.shift + BITS, slots: [clock] };
}

export function withTime(clock: VectorClock, task: number, time: number): VectorClock {
  while (task >>> clock.shift >= WIDTH) clock = raise(clock);
  return set(clock, task, time);
}

function set({ shift, slots }: VectorClock, task: number, time: number): VectorClock {
  const index = (task >>> shift) & MASK;
  const copy = slots.slice();
  const below = (slots[index] as VectorClock | undefined) ?? { shift: shift - BITS, slots: [] };
  copy[index] = shift === 0 ? time : set(below, task, time);
  return { shift, slots: copy };
}

/** Gives one of its arguments where that already holds the other. */
export function join(a: VectorClock, b: VectorClock): VectorClock {
  if (a === b || b === ZERO) return a;
  if (a === ZERO) return b;
  while (a.shift < b.shift) a = raise(a);
  while (b.shift < a.shift) b = raise(b);

  const left = a.slots;
  const right = b.slots;
  const length = Math.max(left.length, right.length);
  const slots: (number | VectorClock | undefined)[] = [];
  let isA = true;
  let isB = true;
  for (let index = 0; index < length; index++) {
    const mine = left[index];
    const theirs = right[index];
    let later = mine ?? theirs;
    if (mine !== theirs && mine !== undefined && theirs !== undefined) {
      if (a.shift > 0) later = join(mine as VectorClock, theirs as VectorClock);
      else if (theirs > mine) later = theirs;
    }
    slots.push(later);
    isA &&= later === mine;
    isB &&= later === theirs;
  }
  if (isA || isB) return isB ? b : a;
  return { shift: a.shift, slots };
}
