import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Library } from "./library";
import { runnableSources } from "./runnable-sources";
import { testFolder } from "./test-folder";

const LESSON = `---
title: One
---

~~~ts run
// snippet
~~~

~~~ts
// only shown
~~~

<Quiz id="q">

Which?

~~~ts run
// question
~~~

- [x] This
  > ~~~ts run
  > // explanation
  > ~~~
- [ ] That

</Quiz>
`;

test("a lesson's runnable code is what its page shows, and follows a change", async () => {
  const dir = await testFolder({
    "c/course.yaml": "title: C",
    "c/1-one/lesson.mdx": LESSON,
    "c/1-one/e/exercise.yaml": "title: E",
    "c/1-one/e/starter/e.ts": "// starter",
    "c/1-one/e/starter/e.test.ts": "// visible test",
    "c/1-one/e/hidden/more.test.ts": "// hidden test",
    "c/1-one/e/solution/e.ts": "// solution",
    "c/1-one/broken/exercise.yaml": "titel: B",
  });
  const library = new Library(dir);
  expect((await runnableSources(library, "c/one")).sort()).toEqual([
    "// question\n",
    "// snippet\n",
    "// starter",
    "// visible test",
  ]);
  expect(await runnableSources(library, "c/none")).toEqual([]);

  await writeFile(join(dir, "c/1-one/lesson.mdx"), LESSON.replace("snippet", "changed"));
  library.forget();
  expect(await runnableSources(library, "c/one")).toContain("// changed\n");
});
