import type { Library } from "../../content/library";
import type { Report } from "../../engine/report";
import type { Timeline } from "../../engine/views/timeline";
import { isEditable } from "../../grading/exercise-job";
import type { Database } from "../../store/database";
import type { Owner } from "../../store/drafts";
import { addSubmission, findSubmission, type Submission } from "../../store/submissions";
import type { Grader } from "../queue/grader";
import type { SubmissionView } from "../protocol";
import { Refusal } from "../refusal";
import { parseRequest, replayRequest, submissionRequest } from "../requests";
import { requireExercise } from "./require-exercise";

export const MAX_PENDING = 3;

/** How long a question about a submission waits for its verdict, before it reports progress. */
const PATIENCE_MS = 400;

/** Where a student hands work in and asks after it. Nobody is told of another's submission. */
export class SubmissionDesk {
  constructor(
    private readonly db: Database,
    private readonly library: Library,
    private readonly grader: Grader,
  ) {}

  /** Stores the submission before it answers. The verdict follows. */
  async submit(owner: Owner, body: unknown): Promise<SubmissionView> {
    const { requestId, files: sent } = parseRequest(submissionRequest, body);
    const exercise = await requireExercise(this.library, owner.exercise);
    const repeated = await findSubmission(this.db, { userId: owner.userId, requestId });
    if (repeated) return this.#view(repeated);

    this.#requireRoom(owner.userId);
    const files = Object.fromEntries(
      Object.entries(sent).filter(([path]) => isEditable(exercise, path)),
    );
    const { contentHash } = exercise;
    const submission = await addSubmission(this.db, { ...owner, requestId, files, contentHash });
    this.grader.enqueue(submission);
    return this.#view(submission);
  }

  async latest(owner: Owner): Promise<SubmissionView | undefined> {
    const submission = await findSubmission(this.db, owner);
    return submission && this.#view(submission);
  }

  async follow(userId: string, id: string): Promise<SubmissionView> {
    const submission = await this.#own(userId, id);
    if (submission.status !== "waiting") return this.#view(submission);
    await this.grader.settled(id, PATIENCE_MS);
    return this.#view(await this.#own(userId, id));
  }

  async replay(userId: string, id: string, body: unknown): Promise<Report> {
    return this.#onFailedSchedule(userId, id, body, (...which) => this.grader.replay(...which));
  }

  async timeline(userId: string, id: string, body: unknown): Promise<Timeline> {
    return this.#onFailedSchedule(userId, id, body, (...which) => this.grader.timeline(...which));
  }

  /** The token comes from the stored verdict, so a student cannot steer a hidden test with one. */
  async #onFailedSchedule<T>(
    userId: string,
    id: string,
    body: unknown,
    work: (submission: Submission, token: string) => Promise<T>,
  ): Promise<T> {
    const { finding } = parseRequest(replayRequest, body);
    const submission = await this.#own(userId, id);
    const token = submission.verdict?.report.findings[finding]?.replay;
    if (!token) throw new Refusal(404, "This submission has no such failure to replay.");
    const exercise = await requireExercise(this.library, submission.exercise);
    if (exercise.contentHash !== submission.verdict?.contentHash) {
      throw new Refusal(409, "The exercise has changed since this was graded. Submit it again.");
    }
    this.#requireRoom(userId);
    return work(submission, token);
  }

  async #own(userId: string, id: string): Promise<Submission> {
    const submission = await findSubmission(this.db, { userId, id });
    if (!submission) throw new Refusal(404, "You have no such submission.");
    return submission;
  }

  #requireRoom(userId: string): void {
    if (this.grader.load(userId) < MAX_PENDING) return;
    throw new Refusal(429, `You have ${MAX_PENDING} submissions in line. Wait for a verdict.`);
  }

  #view({ id, files, status, verdict }: Submission): SubmissionView {
    if (verdict) return { id, files, status: "graded", report: verdict.report };
    if (status === "trouble") return { id, files, status };
    return { id, files, ...this.grader.progress(id) };
  }
}
