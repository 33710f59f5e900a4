/** Mistakes in an exercise's folder that would otherwise leave a part of it out, unnoticed. */
import { join } from "node:path";
import { ContentError } from "../../content/content-error";
import { listFolder } from "../../content/list-folder";
import { candidatePaths, isCodeFile } from "../../engine/file-names";
import type { Files } from "../../engine/job";
import type { Subject } from "./answer-trials";

export const EXERCISE_PARTS = ["starter", "hidden", "solution", "wrong", "right", "mutants"];

export async function layoutFaults({ dir, exercise }: Subject): Promise<ContentError[]> {
  const faults: ContentError[] = [];
  const add = (path: string, problem: string, line?: number): void =>
    void faults.push(new ContentError(join(dir, path), problem, line));

  for (const name of (await listFolder(dir)).folders) {
    const meant = EXERCISE_PARTS.find(
      (part) => name !== part && isOneSlipFrom(name.toLowerCase(), part),
    );
    if (meant) add(name, `This folder is never read. Rename it to ${meant}/.`);
  }
  const files = { ...exercise.starter, ...exercise.hidden };
  for (const path of strayTests(files)) {
    const part = Object.hasOwn(exercise.hidden, path) ? "hidden" : "starter";
    add(`${part}/${path}`, "Its tests never run. End its name in .test.ts.", 1);
  }
  if (exercise.kind !== "be-the-scheduler" && Object.keys(exercise.solution).length === 0) {
    add(
      "solution",
      "There is no solution. Put there the files that replace the starter's and pass.",
    );
  }
  if (exercise.kind === "code" && exercise.mutants.length > 0) {
    add("mutants", 'Only "kind: write-tests" uses mutants. Set that, or move these to wrong/.');
  }
  return faults;
}

/** The same, but for one letter added, dropped or changed, or two swapped. */
function isOneSlipFrom(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const [x, y] = [a.slice(at), b.slice(at)];
  const swapped = x.slice(1, 2) + x.slice(0, 1) + x.slice(2);
  return x.slice(1) === y || x === y.slice(1) || x.slice(1) === y.slice(1) || swapped === y;
}

/** Files that register tests, and that are neither test files nor imported by any. */
function strayTests(files: Files): string[] {
  const imported = Object.entries(files).flatMap(([path, text]) =>
    [...text.matchAll(/["'](\.[^"'\n]*)["']/g)].flatMap(([, specifier]) =>
      candidatePaths(path, specifier),
    ),
  );
  return Object.keys(files).filter(
    (path) =>
      isCodeFile(path) &&
      /^(test|suite|fuzz|example)\(/m.test(files[path]) &&
      !imported.includes(path),
  );
}
