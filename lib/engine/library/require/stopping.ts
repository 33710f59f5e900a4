import type { TB } from "go/testing";

export function stopping<Args extends unknown[]>(check: (t: TB, ...args: Args) => boolean) {
  return (t: TB, ...args: Args): void => {
    if (!check(t, ...args)) t.failNow();
  };
}

export function stoppingLater<Args extends unknown[]>(
  check: (t: TB, ...args: Args) => Promise<boolean>,
) {
  return async (t: TB, ...args: Args): Promise<void> => {
    if (!(await check(t, ...args))) t.failNow();
  };
}
