import { expect, test, vi } from "vitest";
import type { SchedulerRequest, SchedulerView } from "@/lib/engine/views/debugger";
import { Inspection } from "../common/inspection";
import { SchedulerSession } from "./scheduler-session";

const answered = () => new Promise((done) => setTimeout(done));

/** A puzzle that is won by any choices that start with 1, 0. */
async function started() {
  const onWin = vi.fn();
  const puzzle = { goal: "", isWon: ({ replay }: SchedulerView) => replay.startsWith("10"), onWin };
  const job = { files: { "main.ts": "" } };
  const inspection = new Inspection({ title: "", job, view: "scheduler", scope: "", puzzle });
  const ask = vi.spyOn(inspection, "ask").mockImplementation(async (request) => {
    const { choices } = request as SchedulerRequest;
    // Task 1 can go only once.
    const options = (choices.length > 0 ? [2, 3] : [1, 2, 3]).map((task) => ({ task }));
    return {
      replay: choices.join(""),
      options,
      tasks: [1, 2, 3].map((id) => ({ id })),
    } as SchedulerView;
  });
  const session = new SchedulerSession(inspection);
  session.start();
  await answered();
  async function choose(...options: number[]) {
    for (const option of options) {
      session.choose(option);
      await answered();
    }
  }
  return { session, choose, ask, onWin };
}

test("a win is told once, with its replay, and undo takes it back", async () => {
  const { session, choose, onWin } = await started();
  await choose(1, 0, 1);
  expect(onWin.mock.calls).toEqual([["10"]]);
  session.rewind(1);
  await answered();
  expect(session.state).toMatchObject({ won: false, choices: [1] });
});

test("a choice among options that are about to change is not taken", async () => {
  const { session } = await started();
  session.choose(0);
  session.choose(1);
  await answered();
  expect(session.state.choices).toEqual([0]);
});

test("quick undos all count, and do not each make a request", async () => {
  const { session, choose, ask } = await started();
  await choose(0, 0, 0, 0, 0);
  ask.mockClear();
  for (let undo = 0; undo < 4; undo++) session.undo();
  await answered();
  expect(session.state.choices).toEqual([0]);
  expect(ask).toHaveBeenCalledTimes(2);
});

test("keys wait their turn, until one has no option", async () => {
  const { session } = await started();
  for (const key of [1, 3, 2, 1, 2]) session.press(key);
  await answered();
  expect(session.state).toMatchObject({ choices: [0, 1, 0], refused: 1 });
});

test("undo takes back a key that is still waiting", async () => {
  const { session } = await started();
  for (const key of [1, 3]) session.press(key);
  session.undo();
  await answered();
  expect(session.state.choices).toEqual([0]);
});
