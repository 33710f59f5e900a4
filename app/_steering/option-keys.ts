import type { SteerOption } from "@/lib/engine/views/debugger";

const DIGITS = [1, 2, 3, 4, 5, 6, 7, 8, 9];

/**
 * The number key of each option. A task has its own number, so that its key stays the same while
 * others come and go. The other options share out what is left.
 */
export function optionKeys(options: SteerOption[]): (number | undefined)[] {
  const free = new Set(DIGITS);
  const own = options.map(({ task }) =>
    task !== undefined && free.delete(task) ? task : undefined,
  );
  const rest = free.values();
  return own.map((key) => key ?? rest.next().value);
}
