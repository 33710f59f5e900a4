import type { Monitor, Show } from "./monitor";

/** Updates every lamp, and gives the names of those that are down. */
export async function refresh(
  monitors: Monitor[],
  show: Show,
): Promise<string[]> {
  const down = await Promise.all(
    monitors.map(async (monitor) => {
      const up = await monitor.poll();
      show(monitor.name, up);
      return up ? [] : [monitor.name];
    }),
  );
  return down.flat();
}
