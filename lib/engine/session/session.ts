import type { Program } from "../compile/program";
import { explainPolling } from "../explain/polling";
import { formatCount, plural } from "../format";
import { JobError, type Progress, type RunOptions } from "../job";
import { DEFAULT_SCHEDULES, DEFAULT_SEED, LIMITS } from "../limits";
import type { Plan } from "../protocol";
import {
  type Budgets,
  type Finding,
  type Metrics,
  NOTHING,
  type Report,
  reportOfFindings,
  type Sample,
} from "../report";
import type { Sandbox } from "../sandbox/sandbox";
import type { ScheduleRun } from "../schedule/run";
import { runSchedule } from "../schedule/run-schedule";
import type { Setup } from "../schedule/setup";
import { StepLimit } from "../schedule/step-limit";
import type { Tool } from "../schedule/tool";
import type { Exploration, LoadedTarget } from "../search/exploration";
import { explore, replay } from "../search/explore";
import { decodeToken, type Mode, type Schedule, TOKEN_VERSION } from "../token";
import { addTotals, noTotals, type Totals } from "./totals";

const PROGRESS_INTERVAL_MS = 50;

/** A program, a test or a benchmark. */
export interface Target {
  plan: Plan;
  /** `testId` of a test or a benchmark, or 0. */
  id: number;
  hidden?: boolean;
  /** Lowers the number that the job asks for. */
  schedules?: number;
}

/** What a report says of the schedule that it describes. */
export interface Shown {
  output: string;
  metrics: Required<Budgets>;
  samples: Sample[];
  replay: string;
}

/** One job's use of a sandbox: its options, and the totals over all that it explores. */
export class Session {
  /** The schedule to replay, if that is the job. */
  readonly replaying: Schedule | null;
  readonly mode: Mode;
  readonly stepLimit: StepLimit;
  /** Called before each schedule and during a long one. What it throws breaks the work off. */
  onTick: (() => void) | null = null;
  private readonly limit: number;
  private readonly bytecode: Uint8Array[];
  private totals = noTotals();
  private readonly started = performance.now();
  private reported = this.started;
  /** For progress. Unlike the totals, it has every schedule that ran here, and no other. */
  private schedules = 0;

  constructor(
    private readonly sandbox: Sandbox,
    readonly program: Program,
    readonly options: RunOptions,
    /** Makes the tools that a schedule needs besides those of its setup. */
    private readonly toolsFor: (setup: Setup) => Tool[],
    private readonly onProgress?: (progress: Progress) => void,
  ) {
    const { race = true, earlyTimers = false, schedules = DEFAULT_SCHEDULES } = options;
    if (!Number.isInteger(schedules) || schedules < 1 || schedules > LIMITS.schedules) {
      throw new JobError(
        `The number of schedules must be from 1 to ${formatCount(LIMITS.schedules)}.`,
      );
    }
    this.limit = schedules;
    this.stepLimit = new StepLimit(options.steps);
    // With the detector on, switching between plain accesses shows nothing that it would not.
    this.mode = { version: TOKEN_VERSION, race, earlyTimers, fineGrained: !race };
    this.replaying = options.replay === undefined ? null : decodeToken(options.replay);
    if (this.replaying && !race) this.replaying.mode.race = false;
    this.bytecode = sandbox.compileProgram(program);
  }

  /** The coverage counters of the schedule that ran last. */
  get counts(): Int32Array {
    return this.sandbox.counts;
  }

  plainSchedule(): Schedule {
    return { mode: { ...this.mode, fineGrained: false }, randomSeed: 0, test: 0, deviations: [] };
  }

  mainTarget(entry: string): Target {
    if (!this.replaying?.test) return { plan: { run: "main", module: entry }, id: 0 };
    throw new JobError(
      "This replay token is from a test. Replay it with the tests, not a program.",
    );
  }

  /** Runs the plain schedule of a plan, with no race detector or budgets, outside the totals. */
  runUncounted(plan: Plan): Exploration {
    const schedule = this.plainSchedule();
    const loaded = { ...this.load({ plan, id: 0 }), budgets: {}, onSchedule: () => {} };
    return replay(loaded, { ...schedule, mode: { ...schedule.mode, race: false } });
  }

  explore(target: Target, onSchedule?: (run: ScheduleRun) => void): Exploration {
    const loaded = this.load(target, onSchedule);
    if (this.replaying) return replay(loaded, this.replaying);
    const own = this.options.uniformSchedules ? undefined : target.schedules;
    const limit = Math.min(this.limit, own ?? Infinity);
    const explored = explore(loaded, this.mode, limit, this.options.seed ?? DEFAULT_SEED);
    if (explored.tooHeavy && this.options.requireAllSchedules && explored.findings.length === 0) {
      const message =
        `Too much work to check: only ${formatCount(explored.schedules)} of ` +
        `${plural(limit, "schedule")} fit in the limit on steps. Make the code do less.`;
      const tooMuch: Finding = { kind: "limit", message, locations: [] };
      const finding = explainPolling(loaded, explored.shown) ?? tooMuch;
      explored.findings.push({ ...finding, replay: explored.replay });
    }
    return explored;
  }

  /** Keeps the schedules of `work` out of the totals, for `count` to add if they belong there. */
  apart<T>(work: () => T): [T, Totals] {
    const [before, own] = [this.totals, noTotals()];
    this.totals = own;
    try {
      return [work(), own];
    } finally {
      this.totals = before;
    }
  }

  count(totals: Totals): void {
    addTotals(this.totals, totals);
  }

  get wallMs(): number {
    return performance.now() - this.started;
  }

  /** `orders` is for a proof. */
  report(findings: Finding[], shown: Shown | undefined, orders?: number): Report {
    if (shown) this.count({ schedules: 0, worst: shown.metrics });
    return {
      ...reportOfFindings(findings),
      schedules: this.totals.schedules,
      ...proofOf(orders),
      ...(findings.length === 0 && this.totals.earlyTimersUntried && { earlyTimersUntried: true }),
      metrics: metricsOf(shown, this.wallMs),
      worst: this.totals.worst,
      ...(shown && { output: shown.output, samples: shown.samples, replay: shown.replay }),
    };
  }

  /** Loads a target, in place of the last. */
  load(target: Target, onSchedule?: (run: ScheduleRun) => void): LoadedTarget {
    const { sandbox, program, stepLimit } = this;
    const { budgets = {}, failFast = false } = this.options;
    sandbox.load(this.bytecode, target.plan, program.counters.length);
    // One schedule may then outlast the silence after which a worker is taken for dead.
    const isLong = stepLimit.scale > 1;
    const onPoll = (): void => {
      this.onTick?.();
      if (isLong) this.reportProgress(target);
    };
    return {
      test: target.id,
      budgets,
      failFast,
      run: (setup) => {
        this.onTick?.();
        return runSchedule(sandbox, program, setup, this.toolsFor(setup), stepLimit, onPoll);
      },
      onSchedule: (run) => {
        this.schedules++;
        this.count({
          schedules: 1,
          worst: run.metrics,
          earlyTimersUntried: run.earlyTimersUntried,
        });
        onSchedule?.(run);
        this.reportProgress(target);
      },
    };
  }

  reportProgress({ plan }: Target, inputs?: number): void {
    if (performance.now() - this.reported < PROGRESS_INTERVAL_MS) return;
    this.reported = performance.now();
    this.onProgress?.({
      schedules: this.schedules,
      ...("name" in plan && { test: plan.name }),
      ...(inputs && { inputs }),
    });
  }
}

export function proofOf(orders: number | undefined): Pick<Report, "exhausted" | "orders"> {
  return orders === undefined ? { exhausted: false } : { exhausted: true, orders };
}

export function shownOf({ shown, replay }: Exploration): Shown {
  return { output: shown.output, metrics: shown.metrics, samples: shown.meter.samples, replay };
}

export function metricsOf(run: Pick<Shown, "metrics"> | undefined, wallMs: number): Metrics {
  return { ...(run?.metrics ?? NOTHING), wallMs: Math.round(wallMs * 100) / 100 };
}
