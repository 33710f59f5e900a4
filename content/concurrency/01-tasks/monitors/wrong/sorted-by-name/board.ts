import type { Monitor, Show } from "./monitor";

export async function refresh(
  monitors: Monitor[],
  show: Show,
): Promise<string[]> {
  const down: string[] = [];
  await Promise.all(
    monitors.map(async (monitor) => {
      const up = await monitor.poll();
      show(monitor.name, up);
      if (!up) down.push(monitor.name);
    }),
  );
  return down.sort();
}
