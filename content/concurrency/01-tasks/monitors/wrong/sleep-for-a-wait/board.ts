import { go } from "go";
import { sleep } from "go/time";
import type { Monitor, Show } from "./monitor";

export async function refresh(
  monitors: Monitor[],
  show: Show,
): Promise<string[]> {
  const up = monitors.map(() => false);
  for (const [i, monitor] of monitors.entries()) {
    go(async () => {
      up[i] = await monitor.poll();
      show(monitor.name, up[i]);
    });
  }
  await sleep(1000);
  return monitors.filter((_, i) => !up[i]).map(({ name }) => name);
}
