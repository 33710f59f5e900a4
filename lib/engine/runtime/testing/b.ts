import { Op, Reg } from "../../protocol";
import { startTask } from "../go/go";
import { Counter } from "../go/wait-group";
import { R } from "../kernel/bridge";
import { callAsync } from "../kernel/frame";
import { begin, BLOCKING, continueStep } from "../kernel/operation";
import { publish } from "../kernel/promise";
import { awaitedCall, callBack } from "../kernel/stack";
import { panicIfThrown, requireFunction } from "../kernel/task";
import { allocations } from "../tools/allocations";
import { ask } from "../tools/ask";
import { runChild } from "./t";
import { TB } from "./tb";
import type { TestRun } from "./test-run";

/** A loop goes on for this many steps, and not for a time, so that its counts repeat exactly. */
const LOOP_STEPS = 100_000;
const DEFAULT_TASKS = 4;

type Counts = [steps: number, allocations: number, bytes: number];

function counts(): Counts {
  return [R[Reg.Steps], R[Reg.Allocations], allocations.bytes];
}

/** One benchmark's turns, and what they cost while its timer ran. */
class Meter {
  turns = 0;
  bytesPerTurn = 0;
  hasChildren = false;
  readonly extra: Record<string, number> = {};
  total: Counts = [0, 0, 0];
  private since: Counts | null = null;
  private endsAt = -1;

  start(): void {
    if (this.since) return;
    ask("stopwatch", "start");
    this.since = counts();
  }

  stop(): void {
    const { since, total } = this;
    if (!since) return;
    this.total = counts().map((now, at) => total[at] + now - since[at]) as Counts;
    this.since = null;
    ask("stopwatch", "stop");
  }

  reset(): void {
    this.total = [0, 0, 0];
    ask("stopwatch", "reset");
    this.since &&= counts();
  }

  /** Leaves the set-up out. */
  beginLoop(): void {
    if (this.endsAt >= 0) return;
    this.endsAt = R[Reg.Steps] + LOOP_STEPS;
    this.reset();
    this.start();
  }

  takeTurn(): boolean {
    R[Reg.Progress]++;
    if (this.turns > 0 && R[Reg.Steps] >= this.endsAt) return false;
    this.turns++;
    return true;
  }
}

export class B extends TB {
  readonly #meter: Meter;

  constructor(run: TestRun, meter: Meter) {
    super(run);
    this.#meter = meter;
    Object.freeze(this);
  }

  loop(): boolean {
    const meter = this.#meter;
    if (meter.turns === 0) meter.beginLoop();
    if (meter.takeTurn()) return true;
    meter.stop();
    return false;
  }

  resetTimer(): void {
    this.#meter.reset();
  }

  stopTimer(): void {
    this.#meter.stop();
  }

  startTimer(): void {
    this.#meter.start();
  }

  setBytes(bytes: number): void {
    this.#meter.bytesPerTurn = Number(bytes) || 0;
  }

  reportMetric(value: number, unit: string): void {
    if (!/^\S+$/.test(unit) || !Number.isFinite(value)) {
      throw new TypeError("reportMetric takes a finite number and a unit with no space in it");
    }
    this.#meter.extra[unit] = value;
  }

  run(name: string, body: (b: B) => unknown): Promise<boolean> {
    requireFunction(body, "b.run");
    this.#meter.hasChildren = true;
    return runChild(this, name, (child) => measure(child, body));
  }

  runParallel(body: (pb: { next(): boolean }) => unknown, tasks = DEFAULT_TASKS): Promise<void> {
    requireFunction(body, "b.runParallel");
    begin(Op.Wait, 0, BLOCKING);
    const meter = this.#meter;
    const running = new Counter();
    const next = (): boolean => {
      // Each turn is a point at which another task may go.
      begin(Op.Update, running.id);
      return meter.takeTurn();
    };
    meter.beginLoop();
    for (let left = Math.max(tasks, 1); left > 0; left--) {
      running.add(1);
      continueStep();
      startTask(
        () => body({ next }),
        undefined,
        (status, value) => {
          panicIfThrown(status, value);
          if (running.count === 1) meter.stop();
          running.add(-1);
        },
      );
    }
    return publish(running.wait());
  }
}

export function measure(run: TestRun, body: (b: B) => unknown): unknown {
  return callAsync(
    function* () {
      const meter = new Meter();
      const b = new B(run, meter);
      yield awaitedCall(() => body(b));
      meter.stop();
      const { turns: iterations, total, bytesPerTurn, extra } = meter;
      if (iterations === 0 && !meter.hasChildren)
        b.error("The benchmark never calls b.loop() or b.runParallel().");
      if (iterations === 0 || run.failed) return;
      const [steps, allocations, bytes] = total;
      ask("benchmark", {
        name: run.name,
        iterations,
        steps,
        allocations,
        bytes,
        bytesPerTurn,
        extra,
      });
    },
    undefined,
    [],
  );
}

export function allocsPerRun(runs: number, body: () => unknown): number {
  requireFunction(body, "allocsPerRun");
  if (!(runs >= 1)) throw new RangeError("allocsPerRun takes at least 1 run");
  const counted = R[Reg.CountAllocations];
  R[Reg.CountAllocations] = 1;
  callBack(body);
  const before = R[Reg.Allocations];
  for (let run = 0; run < runs; run++) callBack(body);
  R[Reg.CountAllocations] = counted;
  // The count has in it whatever other tasks allocated meanwhile.
  if (R[Reg.Shared]) R[Reg.Withheld] = 1;
  return Math.floor((R[Reg.Allocations] - before) / Math.ceil(runs));
}
