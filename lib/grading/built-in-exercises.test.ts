// `interleave check` shows that these exercises grade rightly. This holds them to how hard they search.
import { expect, test } from "vitest";
import { Library } from "../content/library";
import { loadExercise } from "../content/load-exercise";
import { DEFAULT_SCHEDULES } from "../engine/limits";
import { runner } from "../engine/tests/run";
import { builtInContent } from "../runner/node/paths";
import { gradingJob } from "./grade";

/** At this many steps a schedule, all the schedules of one test would hold a grader for over a second. */
const LARGE = 10_000;

const places = await new Library(builtInContent()).places();
const folders = places.flatMap(({ course, lesson }) =>
  lesson.exercises.map(({ id, dir }) => ({ course: course.id, id, dir })),
);

test.for(folders)("$course/$id searches in full, but for its large tests", async (folder) => {
  const exercise = await loadExercise(folder.dir);
  if (exercise.kind === "be-the-scheduler") return;
  expect(exercise.schedules ?? DEFAULT_SCHEDULES).toBeGreaterThanOrEqual(DEFAULT_SCHEDULES);
  const job = gradingJob(exercise, exercise.solution);
  const asksForFewer = Object.values(job.files).some((text) => /\bschedules:/.test(text));
  const isConcurrency = folder.course === "concurrency";
  if (exercise.kind !== "code" || !(asksForFewer || isConcurrency)) return;

  const { verdict, tests } = await runner.run(job);
  expect(verdict).toBe("pass");
  if (isConcurrency)
    expect(tests.filter(({ exhausted, orders }) => exhausted && orders > 1)).not.toEqual([]);
  for (const { name, exhausted, schedules } of tests) {
    if (exhausted !== false || schedules >= DEFAULT_SCHEDULES) continue;
    const { metrics } = await runner.run({ ...job, run: `^${RegExp.escape(name)}$`, schedules: 1 });
    expect.soft(metrics.steps, name).toBeGreaterThanOrEqual(LARGE);
  }
});
