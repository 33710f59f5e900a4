import { Group } from "go/errgroup";
import type { Monitor, Show } from "./monitor";
export async function refresh(
  monitors: Monitor[],
  show: Show,
): Promise<string[]> {
  const ups = monitors.map(() => true);
  const g = new Group();
  g.setLimit(10);
  for (const [i, m] of monitors.entries())
    await g.go(async () => {
      ups[i] = await m.poll();
      show(m.name, ups[i]);
    });
  await g.wait();
  return monitors.filter((_, i) => !ups[i]).map((m) => m.name);
}
