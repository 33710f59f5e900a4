import { WaitGroup } from "go/sync";
import type { Monitor, Show } from "./monitor";

/** Updates every lamp, and gives the names of those that are down. */
export async function refresh(
  monitors: Monitor[],
  show: Show,
): Promise<string[]> {
  const up = monitors.map(() => false);
  const polls = new WaitGroup();
  for (const [i, monitor] of monitors.entries()) {
    polls.go(async () => {
      up[i] = await monitor.poll();
      show(monitor.name, up[i]);
    });
  }
  await polls.wait();
  return monitors
    .filter((_, i) => !up[i])
    .map(({ name }) => name.trim());
}
