import type { PublicExercise } from "@/lib/content/exercise";
import type { Files, Job } from "@/lib/engine/job";
import { isEditable, visibleJob } from "@/lib/grading/exercise-job";
import type { ExerciseView, SubmissionView } from "@/lib/workshop/protocol";
import { call, callAsUser, messageOf } from "../_client/api";
import { withoutFile } from "../_client/files";
import { exerciseApi } from "../_client/paths";
import { randomId } from "../_client/random-id";
import { RunSession } from "../_client/run-session";
import { Store } from "../_client/store";
import { writeGoldens } from "../_tools/goldens";
import { type TestAction, testJob, type TestSettings } from "../_tools/test-job";
import { BenchView } from "./bench-view";
import { DraftSync } from "./draft-sync";
import { follow, outcomeOf, send, unsentSubmission } from "./submitter";

interface ExerciseState {
  exercise: PublicExercise;
  version: string;
  hasSolution: boolean;
  /** Another version of the draft, which signing in brought along. */
  spare?: Files;
  hints: string[];
  hintCount: number;
  passed: boolean;
  /** They bear on Run, and never on a submission. */
  settings: TestSettings;
  /** Where a submission stands, in words, while there is one without a verdict. */
  submitting?: string;
  /** The edits that something has just replaced, and what that was. */
  undo?: { edits: Files; text: string };
}

const SERVER_TROUBLE = {
  title: "The server could not grade this",
  detail:
    "That is the server's trouble and says nothing about your code. Your submission is kept. " +
    "Submit again in a moment, and tell whoever runs the server if it goes on.",
};

/** One student's work on one exercise, for as long as the tab is open. */
export class ExerciseSession extends Store<ExerciseState> {
  readonly key: string;
  readonly draft: DraftSync;
  readonly runs: RunSession;
  readonly view = new BenchView();
  #started = false;

  constructor(private readonly loaded: ExerciseView) {
    const { key, exercise, hints, hintCount, passed, draft, submission } = loaded;
    super({
      version: loaded.version,
      hasSolution: loaded.hasSolution,
      spare: loaded.spare,
      exercise,
      hints,
      hintCount,
      passed,
      settings: { cover: exercise.kind === "write-tests" },
    });
    this.key = key;
    this.draft = new DraftSync(key, draft);
    this.runs = new RunSession(submission && outcomeOf(submission, loaded));
  }

  /** What needs a browser: unsaved edits, a verdict still to come, and the tab's comings and goings. */
  start(): void {
    if (this.#started) return;
    this.#started = true;
    this.draft.restore();
    const { submission } = this.loaded;
    const unsent = unsentSubmission(this.key);
    if (unsent) void this.#await(() => send(this.key, unsent, this.#tell));
    else if (submission && submission.status !== "graded") void this.#await(async () => submission);

    document.addEventListener("visibilitychange", () => document.hidden && void this.draft.save());
    addEventListener("beforeunload", (event) => {
      if (this.draft.dirty && !this.draft.state.backedUp) event.preventDefault();
    });
  }

  /** Takes in what the server knows. It may be older than what this tab knows. */
  receive({ exercise, version, hasSolution, hints, hintCount, passed, draft }: ExerciseView): void {
    const known = this.state;
    if (hints.length >= known.hints.length) this.set({ hints });
    this.set({ exercise, version, hasSolution, hintCount, passed: passed || known.passed });
    this.draft.receive(draft);
  }

  /** Catches up with other tabs. Without a connection, there is nothing to catch up with. */
  async refresh(): Promise<void> {
    const view = await call<ExerciseView>("GET", exerciseApi(this.key)).catch(() => undefined);
    if (view) this.receive(view);
  }

  edit(path: string, text: string): void {
    // Undoing now would throw away what is being typed. The editor's own undo still reaches back.
    if (this.state.undo) this.set({ undo: undefined });
    const { edits } = this.draft.state;
    const untouched = text === this.state.exercise.starter[path];
    const basis = Object.keys(edits).length === 0 ? this.state.version : undefined;
    this.draft.edit(untouched ? withoutFile(edits, path) : { ...edits, [path]: text }, basis);
  }

  /** The student has been told that the exercise has changed, and goes on with their draft. */
  keepDraft(): void {
    this.draft.edit(this.draft.state.edits, this.state.version);
  }

  /** The spare goes from the server only once the student has chosen, and what they chose is kept. */
  async settleSpare(keep: "draft" | "spare"): Promise<void> {
    const { spare } = this.state;
    if (!spare) return;
    if (keep === "spare") {
      this.set({ undo: { edits: this.draft.state.edits, text: "This is the other version." } });
      this.draft.edit(spare);
    }
    this.set({ spare: undefined });
    await this.draft.save();
    // If this fails, the question comes again on the next visit.
    await callAsUser("DELETE", exerciseApi(this.key, "spare"), { files: spare }).catch(() => {});
  }

  job(action?: TestAction): Job {
    const { exercise, settings } = this.state;
    return testJob(visibleJob(exercise, this.draft.state.edits), settings, action);
  }

  run(action?: TestAction): Promise<void> {
    this.view.showResults();
    return this.runs.run(this.job(action), (outcome) =>
      writeGoldens(outcome, {
        files: this.job().files,
        isEditable: (path) => isEditable(this.state.exercise, path),
        write: (goldens, text) => {
          const { edits } = this.draft.state;
          for (const [path, golden] of Object.entries(goldens)) this.edit(path, golden);
          this.set({ undo: { edits, text } });
          this.view.set({ file: Object.keys(goldens)[0] });
        },
      }),
    );
  }

  submit(files = this.draft.state.edits): void {
    if (this.state.submitting) return;
    this.runs.stop();
    this.view.showResults();
    void this.draft.save();
    void this.#await(() => send(this.key, { files, requestId: randomId() }, this.#tell));
  }

  reset(): void {
    this.set({ undo: { edits: this.draft.state.edits, text: "The starter code is back." } });
    this.draft.edit({});
  }

  takeOtherDraft(): void {
    this.set({ undo: { edits: this.draft.state.edits, text: "This is the other version." } });
    this.draft.settleConflict("theirs");
  }

  undo(): void {
    if (this.state.undo) this.draft.edit(this.state.undo.edits);
    this.set({ undo: undefined });
  }

  async showNextHint(): Promise<void> {
    const shown = this.state.hints.length + 1;
    this.set({ hints: await callAsUser("PUT", exerciseApi(this.key, "hints"), { shown }) });
  }

  readonly #tell = (submitting: string): void => this.set({ submitting });

  async #await(submit: () => Promise<SubmissionView>): Promise<void> {
    this.runs.expectOutcome();
    try {
      const submission = await follow(await submit(), this.#tell);
      const outcome = outcomeOf(submission, { ...this.loaded, ...this.state });
      if (outcome) this.runs.show(outcome);
      else this.runs.interrupt(SERVER_TROUBLE);
      if (outcome?.report.verdict === "pass") this.set({ passed: true });
    } catch (error) {
      this.runs.interrupt({ title: "There is no verdict", detail: messageOf(error) });
    }
    this.set({ submitting: undefined });
  }
}

// Sessions outlive a lesson's page, so that Back never shows older code and saves carry on.
const sessions = new Map<string, ExerciseSession>();

export function sessionFor(view: ExerciseView): ExerciseSession {
  // On the server, this module is shared by every student.
  if (typeof window === "undefined") return new ExerciseSession(view);
  if (!sessions.has(view.key)) sessions.set(view.key, new ExerciseSession(view));
  return sessions.get(view.key)!;
}
