// `interleave check` proves these courses sound. This holds them to the house rules beyond that.
import { expect, test } from "vitest";
import { builtInContent } from "../runner/node/paths";
import { Library } from "./library";
import { answerFolders, loadAnswer } from "./load-answers";
import { loadExercise } from "./load-exercise";

const library = new Library(builtInContent());
const lessons = (await library.places()).map(({ lesson }) => lesson);

test("there are 35 lessons, and at least 45 exercises", () => {
  expect(lessons).toHaveLength(35);
  expect(lessons.flatMap(({ exercises }) => exercises).length).toBeGreaterThanOrEqual(45);
});

test.for(lessons)("$id has an exercise, and ends in Go", async (lesson) => {
  const { sections, fences, exerciseIds } = library.outline(lesson);
  expect(sections.at(-1)?.heading).toBe("In Go");
  expect(fences.map(({ lang }) => lang)).toContain("go");
  expect(exerciseIds).not.toEqual([]);
  expect(exerciseIds.toSorted()).toEqual(lesson.exercises.map(({ id }) => id).sort());

  for (const { id, dir } of lesson.exercises) {
    const { kind, hints } = await loadExercise(dir);
    const wrong = await Promise.all((await answerFolders(dir, "wrong")).map(loadAnswer));
    expect(hints, id).not.toEqual([]);
    if (kind === "code")
      expect(wrong.filter(({ reason }) => reason).length, id).toBeGreaterThanOrEqual(2);
  }
});
