import { Event } from "../../protocol";
import { log } from "./bridge";
import { ready } from "./state";
import type { Actor, Job } from "./types";

// -1 is the clock's.
let lastActorId = -1;

export function newActorId(): number {
  return --lastActorId;
}

export function makeReady(actor: Actor): void {
  ready.set(actor.id, actor);
  log(Event.Ready, actor.id, 0, 0);
}

export function withdraw(actor: Actor): void {
  if (ready.delete(actor.id)) log(Event.Unready, actor.id, 0, 0);
}

/** Adds a microtask to the queue of the job's own task. */
export function enqueue(job: Job): void {
  const task = job.task;
  job.next = null;
  if (task.lastJob === null) task.firstJob = job;
  else task.lastJob.next = job;
  task.lastJob = job;
  if (task.scheduled) return;
  task.scheduled = true;
  makeReady(task);
}

/** Adds a timer's callback, which runs once the task has no microtask left. */
export function enqueueCallback(job: Job): void {
  const task = job.task;
  (task.callbacks ??= []).push(job);
  if (task.scheduled) return;
  task.scheduled = true;
  makeReady(task);
}
