import { join } from "node:path";
import { createProcessor } from "@mdx-js/mdx";
import { visit } from "unist-util-visit";
import { beforeAll, describe, expect, test } from "vitest";
import { z } from "zod";
import { type Folder, lessonFile, loadCatalog } from "../content/catalog";
import { compileLesson } from "../content/compile-lesson";
import { splitFrontMatter } from "../content/front-matter";
import { listFolder } from "../content/list-folder";
import { loadExercise } from "../content/load-exercise";
import { parseYaml } from "../content/parse-yaml";
import { readSources } from "../content/read-sources";
import { readText } from "../content/read-text";
import { snippetJob } from "../content/snippet";
import type { Job, Runner } from "../engine/job";
import { createLocalRunner } from "../runner/node/local-runner";
import { packageRoot } from "../runner/node/paths";
import { grade } from "./grade";

const TIMEOUT = 120_000;

/** The `expect.yaml` of a wrong answer. */
const reasonSchema = z.strictObject({ finding: z.string(), message: z.string().default("") });

interface Snippet {
  line?: number;
  job: Job;
  /** The kind of finding that its fence claims, if any. */
  finding?: string;
}

function snippetsOf(text: string, file: string): Snippet[] {
  const snippets: Snippet[] = [];
  visit(createProcessor().parse(splitFrontMatter(text, file).body), "code", (fence) => {
    const meta = fence.meta ?? "";
    const job = snippetJob(`${fence.value}\n`, meta);
    const finding = /\bfinding=(\S+)/.exec(meta)?.[1];
    if (job) snippets.push({ line: fence.position?.start.line, job, finding });
  });
  return snippets;
}

let runner: Runner;
beforeAll(async () => {
  runner = await createLocalRunner();
}, TIMEOUT);

async function testExercise({ dir }: Folder): Promise<void> {
  const exercise = await loadExercise(dir);
  const { folders: wrongAnswers } = await listFolder(join(dir, "wrong"));

  test("has hints, hidden tests and at least two wrong answers", () => {
    expect(exercise.hints).not.toEqual([]);
    expect(exercise.hidden).not.toEqual({});
    expect(wrongAnswers.length).toBeGreaterThanOrEqual(2);
  });

  test("the starter compiles, and fails a visible test", async () => {
    const { tests } = await grade(exercise, {}, runner);
    expect(tests?.filter(({ hidden }) => !hidden).map(({ status }) => status)).toContain("fail");
  });

  test("the solution passes", async () => {
    const { verdict, findings } = await grade(exercise, exercise.solution, runner);
    expect({ verdict, findings }).toEqual({ verdict: "pass", findings: [] });
  });

  test.each(wrongAnswers)("wrong/%s fails for the reason that it declares", async (name) => {
    const folder = join(dir, "wrong", name);
    const file = join(folder, "expect.yaml");
    const reason = parseYaml(await readText(file), reasonSchema, file);
    const { findings } = await grade(exercise, await readSources(folder), runner);
    expect(findings.map(({ kind, message }) => ({ kind, message }))).toContainEqual({
      kind: reason.finding,
      message: expect.stringContaining(reason.message),
    });
  });
}

const courses = await loadCatalog(join(packageRoot(), "content"));

test("there are courses, and every course and lesson loads", () => {
  expect(courses).not.toEqual([]);
  const entries = courses.flatMap((course) => [course, ...course.lessons]);
  expect(entries.flatMap(({ error }) => error ?? [])).toEqual([]);
});

for (const course of courses) {
  for (const lesson of course.lessons) {
    describe(`${course.id}/${lesson.id}`, { timeout: TIMEOUT }, async () => {
      const file = lessonFile(lesson);
      const text = await readText(file);

      test("compiles, with at least one exercise", async () => {
        const ids = lesson.exercises.map(({ id }) => id);
        expect((await compileLesson(text, file, ids)).exercises).not.toEqual([]);
      });

      for (const { line, job, finding } of snippetsOf(text, file)) {
        test(`the snippet at line ${line} gives ${finding ?? "no finding"}`, async () => {
          const { findings } = await runner.run(job);
          const kinds = new Set(findings.map(({ kind }) => kind));
          expect([...kinds]).toEqual(finding ? [finding] : []);
        });
      }

      for (const exercise of lesson.exercises) describe(exercise.id, () => testExercise(exercise));
    });
  }
}
