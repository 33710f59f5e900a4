/** Apart from the schemas, so that the command line can list them without loading zod. */
export const EXERCISE_KINDS = ["code", "write-tests", "be-the-scheduler"] as const;
