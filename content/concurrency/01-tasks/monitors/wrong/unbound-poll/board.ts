import { WaitGroup } from "go/sync";
import type { Monitor, Show } from "./monitor";

/** Updates every lamp, and gives the names of those that are down. */
export async function refresh(
  monitors: Monitor[],
  show: Show,
): Promise<string[]> {
  const ups = monitors.map(() => true);
  const polls = new WaitGroup();
  for (const [i, { name, poll }] of monitors.entries()) {
    polls.go(async () => {
      const up = await poll();
      show(name, up);
      ups[i] = up;
    });
  }
  await polls.wait();
  return monitors.filter((_, i) => !ups[i]).map(({ name }) => name);
}
