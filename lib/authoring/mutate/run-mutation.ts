import { join } from "node:path";
import { ContentError } from "../../content/content-error";
import type { Exercise } from "../../content/exercise";
import { loadExercise } from "../../content/load-exercise";
import { loadSurvivors, SURVIVORS_FILE } from "../../content/load-survivors";
import type { Files } from "../../engine/job";
import { Judge, type JudgeOptions } from "./judge";
import { makeMutants, type Mutation } from "./make-mutants";
import type { Mutated, Outcome } from "./outcome";
import { staleRecords, unexplained } from "./records";
import { subjectsOf } from "./subjects";

export interface MutationOptions extends JudgeOptions {
  /** How many mutants are graded at once. */
  concurrency: number;
  onProgress?(dir: string, done: number, total: number): void;
  onMutated?(mutated: Mutated): void;
}

interface Candidate extends Mutation {
  answer: string;
  files: Files;
}

/** Runs a piece of work once a core is free. It resolves when the work has begun. */
type Start = (work: () => Promise<void>) => Promise<void>;

/** Mutates exercises whose right answers are known to pass. The results are in their order. */
export async function runMutation(dirs: string[], options: MutationOptions): Promise<Mutated[]> {
  const running = new Set<Promise<void>>();
  const start: Start = async (work) => {
    while (running.size >= options.concurrency) await Promise.race(running);
    const started: Promise<void> = work().then(() => void running.delete(started));
    // One that rejects stays in the set, so the next to wait on that throws its error.
    started.catch(() => {});
    running.add(started);
  };
  const results: Mutated[] = [];
  // The next exercise starts on the cores that this one's last mutants leave idle.
  for (const [index, dir] of dirs.entries()) {
    await startExercise(dir, options, start, (mutated) => {
      results[index] = mutated;
      options.onMutated?.(mutated);
    });
  }
  await Promise.all(running);
  return results;
}

async function startExercise(
  dir: string,
  options: MutationOptions,
  start: Start,
  finish: (mutated: Mutated) => void,
): Promise<void> {
  const began = performance.now();
  const read = await Promise.all([loadExercise(dir), loadSurvivors(dir)]).catch(
    (error: unknown) => {
      if (error instanceof ContentError) return error;
      throw error;
    },
  );
  if (read instanceof ContentError) {
    const nothing = { outcomes: [], unexplained: [], stale: [], graded: 0, ms: 0 };
    return finish({ dir, faults: [read], hasRecordFile: true, ...nothing });
  }
  const [exercise, records] = read;
  const candidates = await candidatesOf(dir, exercise);
  const judge = new Judge(exercise, options);
  const found: (Outcome | undefined)[] = [];
  const conclude = (): void => {
    const outcomes = found.filter((each) => each !== undefined);
    finish({
      dir,
      faults: [],
      outcomes,
      unexplained: unexplained(outcomes, records ?? []),
      stale: staleRecords(outcomes, records ?? [], join(dir, SURVIVORS_FILE)),
      hasRecordFile: records !== undefined,
      graded: judge.graded,
      ms: performance.now() - began,
    });
  };

  let done = 0;
  if (candidates.length === 0) conclude();
  for (const [index, candidate] of candidates.entries()) {
    await start(async () => {
      found[index] = await outcomeOf(candidate, judge);
      done++;
      options.onProgress?.(dir, done, candidates.length);
      if (done === candidates.length) conclude();
    });
  }
}

async function candidatesOf(dir: string, exercise: Exercise): Promise<Candidate[]> {
  const candidates: Candidate[] = [];
  for (const { answer, files, paths, given } of await subjectsOf(dir, exercise)) {
    const mutants = await makeMutants({ ...exercise.starter, ...files }, paths, given);
    candidates.push(...mutants.map((mutant) => ({ ...mutant, answer, files })));
  }
  return candidates;
}

/** Of the first form that survives, if one does. There is none if no form compiles. */
async function outcomeOf(candidate: Candidate, judge: Judge): Promise<Outcome | undefined> {
  const { answer, name, file, line, files, forms } = candidate;
  let outcome: Outcome | undefined;
  for (const after of forms) {
    const verdict = await judge.verdictOn({ ...files, [file]: after }, file);
    if (verdict.fate === "invalid" || (verdict.fate === "caught" && outcome)) continue;
    outcome = { answer, name, file, line, before: files[file], after, verdict };
    if (verdict.fate === "survived") break;
  }
  return outcome;
}
