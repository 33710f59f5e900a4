import type { Monitor, Show } from "./monitor";

/** Updates every lamp, and gives the names of those that are down. */
export async function refresh(
  monitors: Monitor[],
  show: Show,
): Promise<string[]> {
  const down: string[] = [];
  for (const monitor of monitors) {
    const up = await monitor.poll();
    show(monitor.name, up);
    if (!up) down.push(monitor.name);
  }
  return down;
}
