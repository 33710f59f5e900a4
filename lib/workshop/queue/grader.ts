import { setTimeout as sleep } from "node:timers/promises";
import type { Library } from "../../content/library";
import type { Inspector, Runner } from "../../engine/job";
import type { Report } from "../../engine/report";
import type { Timeline } from "../../engine/views/timeline";
import { grade, gradingJob } from "../../grading/grade";
import type { Database } from "../../store/database";
import * as store from "../../store/submissions";
import { FairQueue } from "./fair-queue";
import type { SubmissionStatus } from "../protocol";
import { requireExercise } from "../study/require-exercise";

/** Starts of the server that may try one submission. One that crashes it must not do so for ever. */
const MAX_ATTEMPTS = 5;

interface Underway {
  done: Promise<void>;
  /** Absent until its turn has come. */
  schedules?: number;
}

/** Gives stored submissions their verdicts. The database holds the line; this only works it off. */
export class Grader {
  readonly #queue: FairQueue;
  readonly #underway = new Map<string, Underway>();
  readonly #closing = new AbortController();

  constructor(
    private readonly db: Database,
    private readonly library: Library,
    private readonly runner: Inspector,
    concurrency: number,
  ) {
    this.#queue = new FairQueue(concurrency);
  }

  /** Takes up whatever an earlier process left without a verdict. */
  async resume(): Promise<void> {
    for (const submission of await store.reopenUngraded(this.db, MAX_ATTEMPTS)) {
      this.enqueue(submission);
    }
  }

  enqueue({ id, userId }: { id: string; userId: string }): void {
    if (this.#underway.has(id)) return;
    const done = this.#queue
      .run(id, userId, () => this.#grade(id))
      .catch((error: unknown) => this.#giveUp(id, error))
      .finally(() => this.#underway.delete(id));
    this.#underway.set(id, { done });
  }

  /** How many of a student's submissions and replays are running or waiting. */
  load(userId: string): number {
    return this.#queue.load(userId);
  }

  /** Where a submission without a verdict stands. */
  progress(id: string): SubmissionStatus {
    const schedules = this.#underway.get(id)?.schedules;
    if (schedules !== undefined) return { status: "grading", schedules };
    return { status: "waiting", ahead: this.#queue.ahead(id) };
  }

  /** Resolves when the submission is done with, or after `patienceMs`. */
  async settled(id: string, patienceMs: number): Promise<void> {
    const patience = sleep(patienceMs);
    await Promise.race([this.#underway.get(id)?.done ?? patience, patience]);
  }

  /** Grades a submission on one schedule only. It waits its turn, and stores nothing. */
  replay(submission: store.Submission, token: string): Promise<Report> {
    const replaying: Runner = {
      run: (job, controls) => this.runner.run({ ...job, replay: token }, controls),
    };
    return this.#queue.run(token, submission.userId, async () => {
      const exercise = await requireExercise(this.library, submission.exercise);
      return grade(exercise, submission.files, replaying, { signal: this.#closing.signal });
    });
  }

  /** The timeline of one schedule, which the engine keeps clear of hidden source. It waits its turn. */
  timeline(submission: store.Submission, token: string): Promise<Timeline> {
    return this.#queue.run(token, submission.userId, async () => {
      const exercise = await requireExercise(this.library, submission.exercise);
      const job = { ...gradingJob(exercise, submission.files), replay: token };
      return this.runner.inspect(job, { view: "timeline" }, { signal: this.#closing.signal });
    });
  }

  /** Stops at once. What is cut short stays waiting in the database, for `resume`. */
  async close(): Promise<void> {
    this.#closing.abort();
    await Promise.all([...this.#underway.values()].map(({ done }) => done));
  }

  async #grade(id: string): Promise<void> {
    const { signal } = this.#closing;
    signal.throwIfAborted();
    const submission = await store.findSubmission(this.db, { id });
    if (submission?.status !== "waiting") return;

    const underway = this.#underway.get(id)!;
    underway.schedules = 0;
    await store.countAttempt(this.db, id);
    const exercise = await requireExercise(this.library, submission.exercise);
    const report = await grade(exercise, submission.files, this.runner, {
      signal,
      onProgress: ({ schedules }) => (underway.schedules = schedules),
    });
    await store.recordVerdict(this.db, id, report, exercise.contentHash);
  }

  /** What a student's code does wrong is a finding. So any error here is ours, and no verdict. */
  async #giveUp(id: string, error: unknown): Promise<void> {
    if (this.#closing.signal.aborted) return;
    console.error(`Submission ${id} could not be graded. It is kept for the next start.`, error);
    await store.recordTrouble(this.db, id).catch(console.error);
  }
}
