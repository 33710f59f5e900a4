import type { Program } from "./compile/program";
import { type Exploration, explore, replay, type Subject } from "./explore/explore";
import { ScheduleRun } from "./explore/schedule-run";
import { decodeToken, type Mode, type Schedule } from "./explore/token";
import { formatCount, plural } from "./format";
import { BUDGET_NAMES } from "./inspect/budgets";
import { JobError, type Progress, type RunOptions } from "./job";
import { DEFAULT_SCHEDULES, DEFAULT_SEED, LIMITS } from "./limits";
import type { Plan } from "./protocol";
import { type Finding, type Metrics, NOTHING, type Report, reportOfFindings } from "./report";
import type { Sandbox } from "./sandbox/sandbox";

const PROGRESS_INTERVAL_MS = 50;

/** One job's use of a sandbox: its options, and the totals over all that it explores. */
export class Session {
  /** The schedule to replay, if that is the job. */
  readonly replaying: Schedule | null;
  private readonly mode: Mode;
  private readonly limit: number;
  private readonly bytecode: Uint8Array;
  private readonly worst = { ...NOTHING };
  private readonly started = performance.now();
  private reported = this.started;
  private schedules = 0;

  constructor(
    private readonly sandbox: Sandbox,
    readonly program: Program,
    readonly options: RunOptions,
    private readonly onProgress?: (progress: Progress) => void,
  ) {
    const { race = true, earlyTimers = false, schedules = DEFAULT_SCHEDULES } = options;
    if (!Number.isInteger(schedules) || schedules < 1 || schedules > LIMITS.schedules) {
      throw new JobError(
        `The number of schedules must be from 1 to ${formatCount(LIMITS.schedules)}.`,
      );
    }
    this.limit = schedules;
    // With the detector on, switching between plain accesses shows nothing that it would not.
    this.mode = { race, earlyTimers, fineGrained: !race };
    this.replaying = options.replay === undefined ? null : decodeToken(options.replay);
    if (this.replaying && !race) this.replaying.mode.race = false;
    this.bytecode = sandbox.compileProgram(program.code);
  }

  /** Runs the plain schedule of a plan, which counts for nothing. */
  probe(plan: Plan): Exploration {
    const mode = { ...this.mode, race: false, fineGrained: false };
    const subject = { ...this.subject(plan, 0), budgets: {}, onSchedule: () => {} };
    return replay(subject, { mode, randomSeed: 0, test: 0, deviations: [] });
  }

  explore(plan: Plan, test: number, onSchedule?: (run: ScheduleRun) => void): Exploration {
    const subject = this.subject(plan, test, onSchedule);
    if (this.replaying) return replay(subject, this.replaying);
    const explored = explore(subject, this.mode, this.limit, this.options.seed ?? DEFAULT_SEED);
    if (explored.tooHeavy && this.options.requireAllSchedules && explored.findings.length === 0) {
      const message =
        `Too much work to check: only ${formatCount(explored.schedules)} of ` +
        `${plural(this.limit, "schedule")} fit in the limit on steps. Make the code do less.`;
      explored.findings.push({ kind: "limit", message, locations: [], replay: explored.replay });
    }
    return explored;
  }

  /** `shown` is the exploration whose schedule the report describes. */
  report(findings: Finding[], shown: Exploration | undefined, exhausted: boolean): Report {
    const wallMs = performance.now() - this.started;
    if (shown) this.raiseWorst(shown.shown);
    return {
      ...reportOfFindings(findings),
      schedules: this.schedules,
      exhausted,
      metrics: metricsOf(shown?.shown, wallMs),
      worst: this.worst,
      ...(shown && {
        output: shown.shown.output,
        samples: shown.shown.samples,
        replay: shown.replay,
      }),
    };
  }

  private raiseWorst({ metrics }: ScheduleRun): void {
    for (const name of BUDGET_NAMES) this.worst[name] = Math.max(this.worst[name], metrics[name]);
  }

  private subject(plan: Plan, test: number, onSchedule?: (run: ScheduleRun) => void): Subject {
    this.sandbox.load(this.bytecode, plan);
    return {
      test,
      budgets: this.options.budgets ?? {},
      run: (setup) => new ScheduleRun(this.sandbox, this.program, setup),
      onSchedule: (run) => {
        this.schedules++;
        this.raiseWorst(run);
        onSchedule?.(run);
        if (performance.now() - this.reported < PROGRESS_INTERVAL_MS) return;
        this.reported = performance.now();
        this.onProgress?.({
          schedules: this.schedules,
          ...(plan.run === "test" && { test: plan.name }),
        });
      },
    };
  }
}

export function metricsOf(run: ScheduleRun | undefined, wallMs: number): Metrics {
  return { ...(run?.metrics ?? NOTHING), wallMs: Math.round(wallMs * 100) / 100 };
}
