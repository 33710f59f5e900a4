import { expect, test } from "vitest";
import { loadCatalog } from "./catalog";
import { testFolder } from "./test-folder";

const lesson = (title: string) => `---\ntitle: ${title}\n---\nText.\n`;

test("numbers order folders and are no part of their ids", async () => {
  const courses = await loadCatalog(
    await testFolder({
      "alpha/course.yaml": "title: A",
      "zeta/course.yaml": "title: Z\norder: 1",
      "zeta/10-last/lesson.mdx": lesson("Last"),
      "zeta/9-cafe\u0301/lesson.mdx": lesson("First"),
      "zeta/9-cafe\u0301/01-brew/exercise.yaml": "title: Brew",
      "zeta/images/a.png": "",
      "notes/todo.txt": "",
    }),
  );
  expect(courses.map(({ id }) => id)).toEqual(["zeta", "alpha"]);
  expect(courses[0].lessons).toMatchObject([
    { id: "café", title: "First", exercises: [{ id: "brew" }] },
    { id: "last", title: "Last", exercises: [] },
  ]);
});

test("what is broken keeps its place and says why", async () => {
  const [course] = await loadCatalog(
    await testFolder({
      "c/1-good/lesson.mdx": lesson("Good"),
      "c/2-typo/lesson.mdx": "---\ntitle: T\nminute: 5\n---\n",
      "c/3-misnamed/lesson.md": lesson("M"),
      "c/4-twin/lesson.mdx": lesson("One"),
      "c/5-twin/lesson.mdx": lesson("Two"),
    }),
  );
  expect(course.error?.message).toMatch(/course\.yaml: There is no such file/);
  expect(course.lessons.map(({ error }) => error?.message)).toEqual([
    undefined,
    expect.stringMatching(/lesson\.mdx:3: "minute" is not a known field/),
    expect.stringMatching(/lesson\.md: Its name has to be lesson\.mdx/),
    expect.stringMatching(/also has the id "twin"/),
    expect.stringMatching(/also has the id "twin"/),
  ]);
});
