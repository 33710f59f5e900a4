import type { SubmissionSummary } from "@/lib/workshop/protocol";

const WORDS = {
  pass: "Passed",
  fail: "Failed",
  waiting: "Waiting for a verdict",
  trouble: "The server could not grade it",
  blocked: "On hold until the exercise is mended",
};

/** Its latest verdict, or why it has none. */
export function stateOf({ status, verdicts }: SubmissionSummary): keyof typeof WORDS {
  return status === "graded" ? verdicts[0]!.verdict : status;
}

export function describeState(state: keyof typeof WORDS): string {
  return WORDS[state];
}
