import type { Exercise } from "../../content/exercise";
import { type Files, HostTrouble, JobError, type Runner } from "../../engine/job";
import type { ProofCache } from "../check/proof-cache";
import { typeFaults } from "../check/type-check";
import { fingerprint } from "./make-mutants";
import { gradeMutant } from "./subjects";

const DEADLINE_MS = 120_000;

export type Verdict =
  | { fate: "caught" | "survived" | "invalid" }
  /** The engine gave no verdict. A student would get no pass, so it is no survivor. */
  | { fate: "undecided"; why: string };

export interface JudgeOptions {
  runner: Runner;
  cache: ProofCache;
  /** How long the grading of one mutant may take. */
  deadlineMs?: number;
}

/** Grades an exercise's mutants, and equal ones only once. */
export class Judge {
  /** How many were graded, and not remembered. */
  graded = 0;
  private readonly verdicts = new Map<string, Promise<Verdict>>();

  constructor(
    private readonly exercise: Exercise,
    private readonly options: JudgeOptions,
  ) {}

  verdictOn(files: Files, mutated: string): Promise<Verdict> {
    const key = JSON.stringify({ ...files, [mutated]: fingerprint(files[mutated]) });
    if (!this.verdicts.has(key)) this.verdicts.set(key, this.decide(files, mutated));
    return this.verdicts.get(key)!;
  }

  private async decide(files: Files, mutated: string): Promise<Verdict> {
    const { cache } = this.options;
    const { contentHash, kind, solution } = this.exercise;
    const tests = kind === "write-tests" ? solution : {};
    const inputs = (fate: string): unknown => ["mutant", fate, contentHash, tests, files];
    for (const fate of ["caught", "survived", "invalid"] as const)
      if (await cache.has(inputs(fate))) return { fate };
    const verdict = (await this.typeChecks(files, mutated))
      ? await this.grade(files)
      : { fate: "invalid" as const };
    if (verdict.fate !== "undecided") await cache.add(inputs(verdict.fate));
    return verdict;
  }

  /** This is remembered apart, since it outlives a change to the hidden tests. */
  private async typeChecks(files: Files, mutated: string): Promise<boolean> {
    const all = { ...this.exercise.starter, ...files };
    const inputs = { typesOf: [mutated], files: all };
    if (await this.options.cache.has(inputs)) return true;
    if ((await typeFaults(all, [mutated])).length > 0) return false;
    await this.options.cache.add(inputs);
    return true;
  }

  private async grade(files: Files): Promise<Verdict> {
    const { runner, deadlineMs = DEADLINE_MS } = this.options;
    const hasty: Runner = {
      run: (job, controls) => runner.run({ ...job, failFast: true }, controls),
    };
    const signal = AbortSignal.timeout(deadlineMs);
    this.graded++;
    try {
      const { verdict, findings } = await gradeMutant(this.exercise, files, hasty, { signal });
      if (verdict === "pass") return { fate: "survived" };
      return { fate: findings[0]?.kind === "compile" ? "invalid" : "caught" };
    } catch (error) {
      if (signal.aborted)
        return { fate: "undecided", why: `It was stopped after ${deadlineMs / 1000} s.` };
      if (error instanceof HostTrouble || error instanceof JobError)
        return { fate: "undecided", why: error.message };
      throw error;
    }
  }
}
