/**
 * Spreads the tests of one job over a crew.
 *
 * A job starts on one worker, which leads it: it explores the tests in order, by itself. If that
 * takes long, it tells which tests there are. Helpers then take the next ones, the lead pauses after
 * its own, and from there on each is handed one test at a time. Whoever is left alone leads again,
 * from the outcomes that are known, and so the last one makes the report.
 *
 * One worker, the owner, cannot be recalled, so a job always goes on. An owner with nothing left to
 * take passes that on and leaves, so no worker waits for another.
 */
import type { Program } from "../engine/compile/program";
import type { Progress, RunControls } from "../engine/job";
import type { Report } from "../engine/report";
import type { Chosen } from "../engine/testing/listing";
import type { TestOutcome } from "../engine/testing/outcome";
import { missingFrom, type Outcomes } from "../engine/testing/reach";
import type { Crew, Member, Seeker } from "./crew";
import type { Result, Work } from "./inspector";
import { Interrupt, type Notice, type Task } from "./task";

/** How long a job has to have run before it is worth the cost of help. */
export interface Patience {
  /** From workers that are ready. */
  shareAfterMs: number;
  /** And how much longer, before more are started for it. */
  startAfterMs: number;
}

export const USUAL_PATIENCE: Patience = { shareAfterMs: 20, startAfterMs: 250 };

/** Where all are busy, help is unlikely to come, and only a long job pays for asking. */
const SHARE_UNDER_LOAD_MS = 500;

type Compiled = Work & { program?: Program };

/** Does any work on a crew. Without a program, the worker compiles it. */
export async function performOn(
  crew: Crew,
  work: Compiled,
  controls: RunControls = {},
  patience = USUAL_PATIENCE,
): Promise<Result> {
  const member = await crew.take();
  const { job, request } = work;
  const hasTests = !request && !job.entry && job.replay === undefined;
  if (hasTests && crew.canShare) {
    const shareAfterMs = crew.hasRoom ? patience.shareAfterMs : SHARE_UNDER_LOAD_MS;
    return new SharedJob(crew, work, controls, { ...patience, shareAfterMs }).run(member);
  }
  try {
    const onNotice = (notice: Notice): unknown =>
      "progress" in notice && controls.onProgress?.(notice.progress);
    return (await member.request(work, { signal: controls.signal, onNotice })) as Result;
  } finally {
    crew.release(member);
  }
}

class SharedJob implements Seeker {
  private tests: Chosen[] = [];
  private outcomes: Outcomes = [];
  /** The place of the test that each worker has. A lead has -1 while it has told of none. */
  private readonly exploring = new Map<Member, number>();
  private lead: Member | undefined;
  private program: Program | undefined;
  private startedAt: number | undefined;
  private starting: ReturnType<typeof setTimeout> | undefined;
  /** For progress: how many schedules each task has run. */
  private readonly tried = new Map<Task, number>();
  private settle!: { resolve(report: Report): void; reject(error: unknown): void };
  private isOver = false;

  constructor(
    private readonly crew: Crew,
    private readonly work: Compiled,
    private readonly controls: RunControls,
    private readonly patience: Patience,
  ) {
    this.program = work.program;
  }

  run(first: Member): Promise<Report> {
    return new Promise((resolve, reject) => {
      this.settle = { resolve, reject };
      this.crew.seekers.add(this);
      void this.serve(first);
    });
  }

  wanted(): number {
    return this.untaken().length;
  }

  accept(helper: Member): void {
    this.lead?.interrupt(Interrupt.Pause);
    this.crew.recalls.set(helper, () => this.dismiss(helper));
    void this.serve(helper);
  }

  /** The tests that are needed and that nobody has. */
  private untaken(): number[] {
    const taken = [...this.exploring.values()];
    if (this.isOver || taken.includes(-1)) return [];
    return missingFrom(this.outcomes, this.work.job).filter((at) => !taken.includes(at));
  }

  /** Gives a worker one task after another, until there is none for it or it is dismissed. */
  private async serve(member: Member): Promise<void> {
    const { crew, exploring } = this;
    let hasProgram = false;
    try {
      do {
        exploring.delete(member);
        this.dismissNeedless();
        const at = this.untaken().at(0);
        if (exploring.size === 0) await this.leadWith(member);
        else if (at !== undefined) await this.explore(member, at, hasProgram);
        hasProgram = true;
      } while (exploring.has(member) && !this.isOver);
    } catch (error) {
      this.end();
      this.settle.reject(error);
    }
    exploring.delete(member);
    crew.recalls.delete(member);
    this.keepOwner();
    crew.release(member);
  }

  private keepOwner(): void {
    const { recalls } = this.crew;
    const members = [...this.exploring.keys()];
    if (members.every((member) => recalls.has(member))) recalls.delete(members[0]);
  }

  private async leadWith(member: Member): Promise<void> {
    this.exploring.set((this.lead = member), -1);
    this.keepOwner();
    const sharing = { known: this.outcomes, afterMs: this.patience.shareAfterMs };
    const report = await this.send<Report>(member, { program: this.program, sharing });
    this.lead = undefined;
    if (!report) return;
    if (this.startedAt !== undefined)
      report.metrics.wallMs = Math.round((performance.now() - this.startedAt) * 100) / 100;
    this.exploring.delete(member);
    this.end();
    this.settle.resolve(report);
  }

  private async explore(member: Member, at: number, hasProgram: boolean): Promise<void> {
    const { crew, exploring } = this;
    exploring.set(member, at);
    this.keepOwner();
    const task = { test: this.tests[at], program: hasProgram ? undefined : this.program };
    const exploration = this.send<TestOutcome>(member, task);
    crew.lend();
    try {
      const outcome = await exploration;
      this.outcomes[at] ??= outcome;
    } catch {
      this.controls.signal?.throwIfAborted();
      if (!exploring.has(member)) return;
      // Only a lead's failure is the job's, since one core might never have come to this test.
      // It could bring every other worker down too, so no more are taken on.
      crew.seekers.delete(this);
      if (exploring.size > 1) exploring.delete(member);
    }
  }

  private send<T>(member: Member, part: Task): Promise<T | undefined> {
    const task = { ...part, job: this.work.job };
    const onNotice = (notice: Notice): void => {
      if ("progress" in notice) return this.advance(task, notice.progress);
      const { tests, outcomes, exploring = -1, wallMs } = notice.standing;
      if (tests && this.startedAt === undefined) this.begin(tests, wallMs);
      this.program ??= notice.program;
      for (const [at, outcome] of outcomes) this.outcomes[at] ??= outcome;
      this.exploring.set(member, exploring);
      this.dismissNeedless();
      this.crew.lend();
    };
    const result = member.request(task, { signal: this.controls.signal, onNotice });
    return result.then((value) => {
      // A quick test ends before it has reported any progress.
      if (value && "totals" in value) {
        const { schedules } = (value as TestOutcome).totals!;
        this.advance(task, { schedules, test: task.test?.name });
      }
      return value as T | undefined;
    });
  }

  private begin(tests: Chosen[], wallMs: number): void {
    this.tests = tests;
    this.outcomes = tests.map(() => undefined);
    this.startedAt = performance.now() - wallMs;
    this.starting = setTimeout(
      () => this.crew.prepare(Math.min(this.crew.spare, this.wanted())),
      this.patience.startAfterMs,
    );
  }

  private advance(task: Task, progress: Progress): void {
    this.tried.set(task, progress.schedules);
    const schedules = [...this.tried.values()].reduce((sum, each) => sum + each);
    if (!this.isOver) this.controls.onProgress?.({ ...progress, schedules });
  }

  /** Its test is free for another at once. */
  private dismiss(member: Member): void {
    this.exploring.delete(member);
    this.crew.recalls.delete(member);
    member.interrupt(Interrupt.Drop);
  }

  /** Those whose test another has explored too, or that an earlier failure has put out of reach. */
  private dismissNeedless(): void {
    const missing = this.isOver ? [] : missingFrom(this.outcomes, this.work.job);
    for (const [member, at] of this.exploring)
      if (member !== this.lead && !missing.includes(at)) this.dismiss(member);
  }

  private end(): void {
    this.isOver = true;
    this.crew.seekers.delete(this);
    clearTimeout(this.starting);
    this.dismissNeedless();
  }
}
