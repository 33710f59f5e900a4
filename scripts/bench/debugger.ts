import { formatCount, formatDuration } from "../../lib/engine/format";
import type { Inspector } from "../../lib/engine/job";
import { medians, printRow, workload } from "./measure";

const LIMIT_MS = 100;

/** Steps at the far end of a run, where each step has the most to replay. */
export async function debuggerSteps(inspector: Inspector): Promise<void> {
  for (const jobs of [95, 1100]) {
    const job = {
      files: { "main.ts": workload("pool.ts").replace("job < 20", `job < ${jobs}`) },
      entry: "main.ts",
    };
    const { length, steps } = await inspector.inspect(job, { view: "debug", position: Infinity });
    const step = (backwards: boolean) => (): Promise<unknown> =>
      inspector.inspect(job, {
        view: "debug",
        position: length - 20,
        move: "into",
        backwards,
        watches: ["handled"],
      });
    const { forwards, back } = await medians(15, { forwards: step(false), back: step(true) });
    const figure = `${formatDuration(forwards)} on, ${formatDuration(back)} back`;
    const what = `Debugger, ${formatCount(steps)} steps, ${formatCount(length)} statements`;
    if (steps > 20_000) printRow(what, figure);
    else printRow(what, figure, `at most ${LIMIT_MS} ms`, Math.max(forwards, back) <= LIMIT_MS);
  }
}
