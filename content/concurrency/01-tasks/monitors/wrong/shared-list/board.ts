import { WaitGroup } from "go/sync";
import type { Monitor, Show } from "./monitor";

export async function refresh(
  monitors: Monitor[],
  show: Show,
): Promise<string[]> {
  const down: string[] = [];
  const polls = new WaitGroup();
  for (const monitor of monitors) {
    polls.go(async () => {
      const up = await monitor.poll();
      show(monitor.name, up);
      if (!up) down.push(monitor.name);
    });
  }
  await polls.wait();
  return down.sort();
}
