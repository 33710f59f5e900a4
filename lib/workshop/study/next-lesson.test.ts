import { expect, test } from "vitest";
import { nextLesson } from "./next-lesson";
import type { CourseProgress, LessonProgress } from "./progress";

function next(...lessons: Partial<LessonProgress>[]) {
  const blank = { exercises: 1, passed: 0, quizzes: 0, solved: 0, recency: Infinity };
  const course = {
    lessons: lessons.map((lesson, index) => ({ id: `${index}`, ...blank, ...lesson })),
  };
  return nextLesson([course as CourseProgress])?.lesson.id;
}

test("continue leads to the work in hand, then onward, then to what was skipped", () => {
  expect(next({ exercises: 0 }, {})).toBe("0");
  expect(next({ recency: 1 }, { recency: 0 }, {})).toBe("1");
  expect(next({}, { recency: 0, passed: 1 }, { problem: "broken" }, {})).toBe("3");
  expect(next({}, { recency: 0, passed: 1 })).toBe("0");
  expect(next({ recency: 0, passed: 1 })).toBeUndefined();
  expect(next({ recency: 0, passed: 1, quizzes: 1 }, {})).toBe("0");
  expect(next()).toBeUndefined();
});
