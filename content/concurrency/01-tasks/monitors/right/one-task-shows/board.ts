import { chan, go } from "go";
import type { Monitor, Show } from "./monitor";

/** Updates every lamp, and gives the names of those that are down. */
export async function refresh(
  monitors: Monitor[],
  show: Show,
): Promise<string[]> {
  const answers = chan<[Monitor, boolean]>();
  for (const monitor of monitors.toReversed()) {
    go(async () => answers.send([monitor, await monitor.poll()]));
  }
  const down = new Set<Monitor>();
  for (const _ of monitors) {
    const [monitor, up] = (await answers.recv())!;
    show(monitor.name, up);
    if (!up) down.add(monitor);
  }
  return monitors
    .filter((each) => down.has(each))
    .map(({ name }) => name);
}
