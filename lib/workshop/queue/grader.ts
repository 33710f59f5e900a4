import type { Inspector } from "../../engine/job";
import { grade } from "../../grading/grade";
import * as line from "../../store/grading-line";
import { findSubmission } from "../../store/submissions";
import type { Context } from "../context";
import { requireExercise } from "../study/require-exercise";
import { describeFailure } from "./describe-failure";

/** A submission that takes its process down must not do so for ever. */
export const MAX_ATTEMPTS = 5;

/** Turns a ticket into a verdict. A ticket may come twice, even to two processes, and gets one. */
export class Grader {
  /** Of what is being graded here: how many schedules have run, by submission. */
  readonly progress = new Map<string, number>();

  constructor(
    private readonly context: Context,
    private readonly runner: Inspector,
    private readonly stopping: AbortSignal,
  ) {}

  /** Rejects only if the ticket is still to be done: the process is stopping, or the database is away. */
  async grade(ticket: line.Ticket): Promise<void> {
    const { db, bus, log } = this.context;
    const { id, round } = ticket;
    this.stopping.throwIfAborted();
    const isOurs = await line.startAttempt(db, ticket, MAX_ATTEMPTS);
    const submission = await findSubmission(db, { id });
    if (!submission) return;
    const about = {
      submission: id,
      round,
      userId: submission.userId,
      exercise: submission.exercise,
    };
    try {
      if (!isOurs) return;
      const started = performance.now();
      const exercise = await requireExercise(this.context.library, submission.exercise);
      const report = await grade(exercise, submission.files, this.runner, {
        signal: this.stopping,
        onProgress: ({ schedules }) => this.progress.set(id, schedules),
      });
      const verdict = {
        report,
        contentHash: exercise.contentHash,
        failure: describeFailure(report),
      };
      if (!(await line.recordVerdict(db, ticket, verdict))) return;
      log.info(
        { ...about, verdict: report.verdict, ms: Math.round(performance.now() - started) },
        "graded",
      );
    } catch (error) {
      if (this.stopping.aborted) {
        await line.withdrawAttempt(db, ticket);
        throw error;
      }
      // What a student's code does wrong is a finding. So any error here is ours, and no verdict.
      log.error({ ...about, err: error }, "could not grade; it will be tried again");
      await line.recordTrouble(db, ticket);
    } finally {
      this.progress.delete(id);
      bus.publish(`verdict:${id}`);
      bus.publish(`user:${submission.userId}`);
    }
  }
}
