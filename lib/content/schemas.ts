import { z } from "zod";
import { DEFAULT_SCHEDULES, LIMITS } from "../engine/limits";

const text = z.string().trim().min(1);
const percent = z.number().min(0).max(100).optional();
const budget = z.number().nonnegative().optional();

export const courseSchema = z.strictObject({
  title: text,
  summary: text.default(""),
  order: z.number().optional(),
});

export const lessonSchema = z.strictObject({
  title: text,
  summary: text.default(""),
  minutes: z.number().positive().optional(),
});

export const exerciseSchema = z.strictObject({
  title: text,
  kind: z.enum(["code", "write-tests", "be-the-scheduler"]).default("code"),
  readonly: z.array(text).default([]),
  schedules: z.int().min(1).max(LIMITS.schedules).default(DEFAULT_SCHEDULES),
  earlyTimers: z.boolean().default(false),
  budgets: z
    .strictObject({
      virtualMs: budget,
      steps: budget,
      peakBytes: budget,
      tasksSpawned: budget,
      peakTasks: budget,
    })
    .default({}),
  coverage: z.strictObject({ statements: percent, branches: percent }).optional(),
  goal: z
    .strictObject({
      text,
      finding: z.enum(["panic", "deadlock", "leak", "race"]).optional(),
      message: text.optional(),
      output: z.coerce.string().optional(),
    })
    .refine(
      ({ finding, output }) => finding !== undefined || output !== undefined,
      "it needs a finding or an output",
    )
    .optional(),
  hints: z.array(text).default([]),
});

export const mutantSchema = z.strictObject({ hint: text });
