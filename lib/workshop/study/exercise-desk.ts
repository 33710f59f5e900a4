import type { Exercise, PublicExercise } from "../../content/exercise";
import { highlight } from "../../content/highlight";
import type { Library } from "../../content/library";
import { isGoldenFile } from "../../engine/file-names";
import type { Database } from "../../store/database";
import { type Draft, NO_DRAFT, type Owner, readDraft, writeDraft } from "../../store/drafts";
import { hintsShown, raiseHintsShown } from "../../store/hints";
import { passedExercises } from "../../store/submissions";
import type { ExerciseView, SaveResult, SolutionView } from "../protocol";
import { Refusal } from "../refusal";
import { draftRequest, hintRequest, parseRequest } from "../requests";
import { requireExercise } from "./require-exercise";
import type { SubmissionDesk } from "./submission-desk";

/** The only way from an exercise on disk to a page. It hands out what a student has earned. */
export class ExerciseDesk {
  constructor(
    private readonly db: Database,
    private readonly library: Library,
    private readonly submissions: SubmissionDesk,
  ) {}

  async view(key: string, userId: string | undefined): Promise<ExerciseView> {
    const exercise = await requireExercise(this.library, key);
    const hasStandIns = Object.keys(exercise.hidden).some((path) =>
      Object.hasOwn(exercise.starter, path),
    );
    const common = {
      key,
      hasStandIns,
      exercise: publicPart(exercise),
      hintCount: exercise.hints.length,
    };
    if (!userId) return { ...common, draft: NO_DRAFT, hints: [], passed: false };

    const owner = { userId, exercise: key };
    return {
      ...common,
      draft: await readDraft(this.db, owner),
      hints: exercise.hints.slice(0, await hintsShown(this.db, owner)),
      passed: await this.#hasPassed(owner),
      submission: await this.submissions.latest(owner),
    };
  }

  async saveDraft(owner: Owner, body: unknown): Promise<SaveResult> {
    const draft: Draft = parseRequest(draftRequest, body);
    const { contentHash } = await requireExercise(this.library, owner.exercise);
    const revision = await writeDraft(this.db, owner, draft, contentHash);
    if (revision !== undefined) return { saved: true, revision };
    return { saved: false, current: await readDraft(this.db, owner) };
  }

  /** Gives the first `shown` hints, but never more than one that is new. */
  async showHints(owner: Owner, body: unknown): Promise<string[]> {
    const asked = parseRequest(hintRequest, body).shown;
    const { hints } = await requireExercise(this.library, owner.exercise);
    const before = await hintsShown(this.db, owner);
    const shown = Math.min(asked > before ? before + 1 : before, hints.length);
    await raiseHintsShown(this.db, owner, shown);
    return hints.slice(0, shown);
  }

  async solution(owner: Owner): Promise<SolutionView> {
    const { solution } = await requireExercise(this.library, owner.exercise);
    if (!(await this.#hasPassed(owner))) {
      throw new Refusal(403, "The solution is shown once you have passed the exercise.");
    }
    return Promise.all(
      Object.entries(solution).map(async ([path, text]) => ({
        path,
        lines: await highlight(text.trimEnd(), isGoldenFile(path) ? "text" : "ts"),
      })),
    );
  }

  async #hasPassed({ userId, exercise }: Owner): Promise<boolean> {
    return (await passedExercises(this.db, userId)).has(exercise);
  }
}

/** Names what may go, so that a field added to `Exercise` stays on the server by default. */
function publicPart(exercise: Exercise): PublicExercise {
  const { title, kind, starter, readonly, schedules, earlyTimers, budgets, coverage, goal } =
    exercise;
  return { title, kind, starter, readonly, schedules, earlyTimers, budgets, coverage, goal };
}
