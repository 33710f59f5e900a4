import type { Monitor, Show } from "./monitor";

export async function refresh(
  monitors: Monitor[],
  show: Show,
): Promise<string[]> {
  const up = await Promise.all(monitors.map((each) => each.poll()));
  monitors.forEach(({ name }, i) => show(name, up[i]));
  return monitors.filter((_, i) => !up[i]).map(({ name }) => name);
}
