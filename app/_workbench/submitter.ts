import { plural } from "@/lib/engine/format";
import type { Files } from "@/lib/engine/job";
import type { Report } from "@/lib/engine/report";
import { visibleJob } from "@/lib/grading/exercise-job";
import { puzzleJob } from "@/lib/grading/puzzle";
import type { ExerciseView, SubmissionView } from "@/lib/workshop/protocol";
import { callAsUser, untilReachable } from "../_client/api";
import { exerciseApi } from "../_client/paths";
import type { Outcome } from "../_client/run-session";
import { readLocal, writeLocal } from "../_client/storage";

type Tell = (doing: string) => void;

export interface SubmitRequest {
  files: Files;
  requestId: string;
}

/** A submission that an earlier page made with no connection, and closed before it could send. */
export function unsentSubmission(key: string): SubmitRequest | undefined {
  return readLocal(`submission:${key}`);
}

/** Sends a submission, whenever the connection allows. Sent twice, it is still stored once. */
export async function send(
  key: string,
  request: SubmitRequest,
  tell: Tell,
): Promise<SubmissionView> {
  tell("Submitting…");
  writeLocal(`submission:${key}`, request);
  try {
    return await untilReachable(
      () => callAsUser("POST", exerciseApi(key, "submissions"), request),
      () => tell("No connection: it will be sent when that is back"),
    );
  } finally {
    writeLocal(`submission:${key}`, undefined);
  }
}

/** Asks after a submission until the server is done with it. The server paces the answers. */
export async function follow(submission: SubmissionView, tell: Tell): Promise<SubmissionView> {
  let latest = submission;
  while (latest.status === "waiting" || latest.status === "grading") {
    if (latest.status === "grading")
      tell(latest.schedules ? `Grading: ${plural(latest.schedules, "schedule")}` : "Grading…");
    else tell(latest.ahead ? `In line: ${latest.ahead} ahead of you` : "Grading: starting");
    latest = await untilReachable(
      () => callAsUser<SubmissionView>("GET", `/api/submissions/${submission.id}`),
      () => tell("No connection: your submission is safe on the server"),
    );
  }
  return latest;
}

/** Nothing, unless it has been graded. */
export function outcomeOf(
  submission: SubmissionView,
  { exercise, hasStandIns }: Pick<ExerciseView, "exercise" | "hasStandIns">,
): Outcome | undefined {
  if (submission.status !== "graded") return undefined;
  const { id, report, files } = submission;
  // The hidden tests are only on the server, so that is where a replay has to run.
  const replay = (finding: number): Promise<Report> =>
    callAsUser("POST", `/api/submissions/${id}/replay`, { finding });
  const serverTimeline: Outcome["serverTimeline"] = (finding) =>
    !hasStandIns && isOfVisibleTest(report, finding)
      ? undefined
      : () => callAsUser("POST", `/api/submissions/${id}/timeline`, { finding });
  const job =
    exercise.kind === "be-the-scheduler" ? puzzleJob(exercise) : visibleJob(exercise, files);
  return { id, origin: "submission", report, files: job.files, job, replay, serverTimeline };
}

/** Where that is in doubt, as when two tests share a name, it counts as hidden. */
function isOfVisibleTest({ findings, tests = [] }: Report, finding: number): boolean {
  const named = tests.filter(
    ({ name, status }) => status === "fail" && name === findings[finding]?.test,
  );
  return named.length > 0 && !named.some(({ hidden }) => hidden);
}
