import { SyncMap, WaitGroup } from "go/sync";
import type { Monitor, Show } from "./monitor";

const lamps = new SyncMap<Monitor, boolean>();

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
      if (lamps.load(monitor)[0] !== up[i]) show(monitor.name, up[i]);
      lamps.store(monitor, up[i]);
    });
  }
  await polls.wait();
  return monitors.filter((_, i) => !up[i]).map(({ name }) => name);
}
