import { Op, type Plan } from "../../protocol";
import { stop } from "../kernel/findings";
import { callAsync } from "../kernel/frame";
import { begin, BLOCKING } from "../kernel/operation";
import { awaitedCall } from "../kernel/stack";
import { ask } from "../tools/ask";
import { measure } from "./b";
import { benchmarks, settings, tests } from "./registry";
import { T } from "./t";
import { TestRun } from "./test-run";

export function listRegistered(): never {
  for (const [name, { fuzz, schedules }] of tests)
    ask("register", { kind: "test", name, fuzz, schedules });
  for (const name of benchmarks.keys()) ask("register", { kind: "benchmark", name });
  stop();
}

export function* runRegistered({
  run: kind,
  name,
  filter,
}: Extract<Plan, { name: string }>): Generator<unknown, void> {
  const run = new TestRun(
    name,
    null,
    filter.map((pattern) => new RegExp(pattern)),
  );
  const [test, benchmark] = kind === "test" ? [tests.get(name)] : [undefined, benchmarks.get(name)];
  const body = test
    ? () => test.body(new T(run))
    : benchmark && (() => measure(run, benchmark.body));
  if (!body) throw new Error(`the ${kind} "${name}" is not registered in every run`);

  const { main } = settings;
  if (main === null) return yield* run.run(body);
  let runs = 0;
  function* runOnce(testBody: () => unknown): Generator<unknown, boolean> {
    if (runs++ > 0) throw new Error("testMain may call m.run() only once");
    yield* run.run(testBody);
    return !run.failed;
  }
  const start = (): Promise<boolean> => {
    begin(Op.RunTest, 0, BLOCKING);
    return callAsync(runOnce, undefined, [body]) as Promise<boolean>;
  };
  yield awaitedCall(() => main({ run: start }));
  if (runs === 0) throw new Error("testMain returned without calling m.run()");
}
