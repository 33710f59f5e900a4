import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { loadExercise } from "../content/load-exercise";
import type { Job } from "../engine/job";
import { runner } from "../engine/tests/run";
import type { SchedulerView } from "../engine/views/debugger";
import { builtInContent } from "../runner/node/paths";
import { meetsGoal, puzzleJob } from "./puzzle";

const LESSON = join(builtInContent(), "debugging", "03-be-the-scheduler");

/** The tasks to pick for a win, and its decisive steps in order, each after the task that takes it. */
const WINS: Record<string, [picks: string, ...steps: string[]]> = {
  "fare-table": [
    "22111112",
    "2 sets `fare` to 4",
    "1 reads 4 from `fare`",
    "2 waits to lock `table`",
    "1 waits to read-lock `table`",
  ],
  "kitchen-bell": [
    "11111222",
    "2 stores 1 in `ready`",
    "1 loads 1 from `ready`",
    "2 finds no channel ready, and selects `default`",
    "1 waits to receive from `bell`",
  ],
  "last-one-out": [
    "112331332",
    "2 adds -1 to `working`, making 1",
    "3 closes `readings`",
    '2 sends "roof: 4 degrees" on `readings`',
    "2 panics",
  ],
  "last-seat": [
    "1113424422",
    "3 loads 1 from `seats`",
    "2 adds -1 to `seats`, making -1",
    "3 adds -1 to `seats`, making -2",
    "1 loads -2 from `seats`",
  ],
  stocktake: [
    "1222",
    "1 loads 10 from `depot`",
    "2 adds 4 to `shop`, making 4",
    "1 loads 4 from `shop`",
  ],
  trolleys: [
    "1122222222222",
    '1 loads "red" from `front`',
    '2 swaps `front` from undefined to "red"',
    '1 swaps `front` from "red" to "blue"',
  ],
  turnstiles: [
    "1123333333",
    "2 reads 0 from `visitors`",
    "3 sets `visitors` to 3",
    "3 ends",
    "2 sets `visitors` to 1",
    "2 ends",
    "1 finds `gates` at zero",
  ],
};

/** Picks these tasks, and then whoever is first. Gives the view after each choice. */
async function play(job: Job, picks: string): Promise<SchedulerView[]> {
  const choices: number[] = [];
  const views = [await runner.inspect(job, { view: "scheduler", choices })];
  for (let view = views[0]; !view.ended; views.push(view)) {
    const wanted = Number(picks[choices.length]);
    const option = view.options.findIndex(({ task }) => task === wanted);
    choices.push(Math.max(option, 0));
    view = await runner.inspect(job, { view: "scheduler", choices });
  }
  return views.slice(1);
}

/** Without the letter that a primitive gets once another has had its name. */
const linesOf = ({ history }: SchedulerView): string[] =>
  history.map(({ task, text }) => `${task} ${text.replace(/ \([A-Z]\)/, "")}`);

const program = (source: string): Job => ({ files: { "main.ts": source }, entry: "main.ts" });

describe("the history of a student's choices", () => {
  test.for(Object.entries(WINS))("tells who did what in %s", async ([id, [picks, ...steps]]) => {
    const exercise = await loadExercise(join(LESSON, id));
    const views = await play(puzzleJob(exercise), picks);
    const last = views.at(-1)!;
    expect(meetsGoal(exercise.goal!, last)).toBe(true);

    let rest = linesOf(last);
    for (const step of steps) {
      expect(rest).toContain(step);
      rest = rest.slice(rest.indexOf(step) + 1);
    }
    // Nothing is told ahead of its choice, and nothing is told otherwise later.
    for (const [at, view] of views.entries()) {
      const count = last.history.filter(({ choice }) => choice <= at).length;
      expect(linesOf(view)).toEqual(linesOf(last).slice(0, count));
    }
  });

  test("tells of a select only once its case is chosen", async () => {
    const views = await play(
      program(`import { chan, go, select } from "go";
        export async function main() {
          const [a, b] = [chan<number>(1), chan<number>(1)];
          await a.send(1);
          await b.send(2);
          go(async () => {});
          await select({ a, b });
        }`),
      "1",
    );
    expect(linesOf(views[0])).toEqual(["1 goes on"]);
    expect(views[1].history.find(({ choice }) => choice === 1)).toMatchObject({
      task: 1,
      text: expect.stringContaining("selects `a`"),
    });
  });

  test.for([
    [100, "sets `n` to 100"],
    [40_000, "prints"],
  ] as const)("keeps the ends of a stretch of %i turns", async ([turns, told]) => {
    const views = await play(
      program(`import { go } from "go";
        import { Atomic } from "go/atomic";
        let n = 0;
        export async function main() {
          go(async () => {});
          const count = new Atomic(0);
          while (count.add(1) < ${turns});
          n = ${turns};
          console.log(n);
        }`),
      "22",
    );
    const { history } = views.at(-1)!;
    expect(history.length).toBeLessThan(15);
    expect(history.find(({ skipped }) => skipped)?.skipped).toBeGreaterThan(turns - 15);
    expect(history.map(({ text }) => text).join()).toContain(told);
  });
});
