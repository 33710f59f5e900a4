/** Turns a singleflight group's flights into steps: who starts one, who joins it, and how it ends. */
import type { ScheduleRun } from "../../schedule/run";
import type { Journal } from "./journal";

/** The task's open operation is a `do` that starts or joins the flight. */
export function noteFlight(journal: Journal, task: number, id: number, key?: string): void {
  const { open } = journal.tasks[task];
  if (!open) return;
  const leader = journal.flights.get(id);
  open.flight = { part: leader ? "joins" : "starts", key };
  if (leader) open.cause = leader;
  else journal.flights.set(id, open);
}

/** It stays open, and so is the cause of the followers' waking. */
export function noteLanding(
  journal: Journal,
  run: ScheduleRun,
  task: number,
  id: number,
  value?: string,
): void {
  const leader = journal.flights.get(id);
  if (!leader) return;
  const { op, subject, trace, call, flight } = leader;
  const step = (journal.tasks[task].open = journal.add(run, "op", leader.task, trace, call));
  Object.assign(step, { op, subject, value, flight: { part: "ends", key: flight?.key } });
  step.uses = leader.uses.map((use) => ({ ...use }));
}
