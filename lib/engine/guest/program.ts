/** Starts the first task, on a program, a test, or a test file's list of tests. */
import { type GuestTest, Message, type Plan } from "../protocol";
import { tell } from "./kernel/bridge";
import { markReturned } from "./kernel/ending";
import { stop } from "./kernel/findings";
import { type Body, callAsync } from "./kernel/frame";
import { enqueueCallback } from "./kernel/queue";
import { runUntil } from "./kernel/scheduler";
import { awaitedCall } from "./kernel/stack";
import { state } from "./kernel/state";
import { panicIfThrown, spawn } from "./kernel/task";
import { evaluate, link, namespaceOf } from "./modules";
import { tests } from "./testing/registry";
import { T } from "./testing/t";
import { TestRun } from "./testing/test-run";

function* follow(plan: Plan, modules: Map<string, Body>): Generator<unknown, void> {
  yield* evaluate(modules);
  if (plan.run === "main") {
    const { main } = namespaceOf(plan.module);
    if (typeof main !== "function") throw new TypeError("main is not a function");
    yield awaitedCall(() => main());
  } else if (plan.run === "test") {
    const body = tests.get(plan.name);
    if (!body) throw new Error(`the test "${plan.name}" is not registered in every run`);
    const filter = plan.filter.map((pattern) => new RegExp(pattern));
    const run = new TestRun(plan.name, null, filter);
    yield* run.run(() => body(new T(run)));
  } else {
    for (const name of tests.keys()) {
      tell(Message.Test, JSON.stringify({ name, status: "registered" } satisfies GuestTest));
    }
    stop();
  }
}

/** Does all that every schedule would do alike, and gives the function that runs one. */
export function prepare(plan: Plan): () => void {
  const modules = link(plan.module);
  return () => {
    spawn(() => callAsync(follow, undefined, [plan, modules]), {
      onEnd(outcome, value) {
        panicIfThrown(outcome, value);
        // After the microtasks that are already queued, which Node.js would run too.
        enqueueCallback({ next: null, task: state.task, run: markReturned });
      },
    });
    runUntil(null, null);
  };
}
