import { exerciseKey, Library } from "../../../lib/content/library";
import { answerFolders, loadAnswer } from "../../../lib/content/load-answers";
import type { Files } from "../../../lib/engine/job";

export interface Coursework {
  key: string;
  right: Files;
  wrong: Files[];
}

/** Every exercise of the courses that has wrong answers, which is all but the puzzles. */
export async function loadCoursework(contentDir: string): Promise<Coursework[]> {
  const library = new Library(contentDir);
  const all: Coursework[] = [];
  for (const { course, lesson } of await library.places()) {
    for (const { id, dir } of lesson.exercises) {
      const key = exerciseKey(course, lesson, id);
      const answers = await Promise.all((await answerFolders(dir, "wrong")).map(loadAnswer));
      const { solution } = (await library.exercise(key))!;
      if (answers.length > 0)
        all.push({ key, right: solution, wrong: answers.map(({ files }) => files) });
    }
  }
  return all;
}
