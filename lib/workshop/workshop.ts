import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { Library } from "../content/library";
import type { Inspector } from "../engine/job";
import { openDatabase } from "../store/database";
import { loadSecret } from "../store/secret";
import { ExerciseDesk } from "./study/exercise-desk";
import { Grader } from "./queue/grader";
import { createGuests, type Guests } from "./people/guests";
import { type LessonAddress, type LessonView, loadLessonView } from "./study/lesson-view";
import { type CourseProgress, loadProgress } from "./study/progress";
import { SubmissionDesk } from "./study/submission-desk";

export interface WorkshopOptions {
  contentDir: string;
  dataDir: string;
  migrationsDir: string;
  runner: Inspector;
  /** How many submissions are graded at once. */
  concurrency: number;
}

/** Everything that the pages and routes may do. */
export interface Workshop {
  library: Library;
  guests: Guests;
  exercises: ExerciseDesk;
  submissions: SubmissionDesk;
  progress(userId: string | undefined): Promise<CourseProgress[]>;
  lesson(address: LessonAddress, userId: string | undefined): Promise<LessonView | undefined>;
  close(): Promise<void>;
}

/** Opens the data folder, creating what it lacks, and takes up any grading that was left undone. */
export async function openWorkshop(options: WorkshopOptions): Promise<Workshop> {
  const { contentDir, dataDir, migrationsDir, runner, concurrency } = options;
  const library = new Library(contentDir);
  // A wrong --content should stop the start, before it leaves a data folder behind.
  await library.courses();

  await mkdir(dataDir, { recursive: true, mode: 0o700 }).catch((error: Error) => {
    const fix = "Name a folder that you can write to, with --data DIR.";
    throw new Error(`${dataDir}: Cannot make the data folder (${error.message}). ${fix}`);
  });
  const db = await openDatabase(join(dataDir, "interleave.db"), migrationsDir);
  const guests = createGuests(db, await loadSecret(join(dataDir, "secret")));
  const grader = new Grader(db, library, runner, concurrency);
  const submissions = new SubmissionDesk(db, library, grader);
  const exercises = new ExerciseDesk(db, library, submissions);
  await grader.resume();

  return {
    library,
    guests,
    exercises,
    submissions,
    progress: (userId) => loadProgress(db, library, userId),
    lesson: (address, userId) => loadLessonView(library, exercises, address, userId),
    async close() {
      await grader.close();
      await db.$disconnect();
    },
  };
}
