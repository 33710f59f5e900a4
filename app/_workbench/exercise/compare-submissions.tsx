import { type ReactNode, useState } from "react";
import type { Files } from "@/lib/engine/job";
import type { SubmissionSummary, SubmissionView } from "@/lib/workshop/protocol";
import { useStore } from "../../_client/store";
import { type Fetched, useFetched } from "../../_client/use-fetched";
import { Dialog } from "../../_ui/dialog";
import { VersionDiff } from "../drafts/version-diff";
import { when } from "../drafts/when";
import type { ExerciseSession } from "./exercise-session";
import { Fetching } from "./fetching";
import styles from "./help.module.css";
import { describeState, stateOf } from "./submission-words";

/** Counted from 1, in the order that they were handed in. */
export type NumberedSubmission = SubmissionSummary & { number: number };

interface CompareSubmissionsProps {
  session: ExerciseSession;
  submissions: NumberedSubmission[];
  /** The id of the one to start from. */
  first: string;
  onClose: () => void;
}

const [EDITOR, STARTER] = ["the editor", "the starter"];
/** In lines around a change. A dialog has room for all of a usual answer. */
const CONTEXT = 25;
const NO_EDITS: Files = {};

/** The edits of a submission, the editor or the starter. */
function useSide(session: ExerciseSession, id: string): Fetched<{ files: Files }> {
  const { edits } = useStore(session.draft);
  const local = { [EDITOR]: edits, [STARTER]: NO_EDITS }[id];
  const fetched = useFetched<SubmissionView>(local ? undefined : `/api/submissions/${id}`);
  return local ? { ...fetched, value: { files: local } } : fetched;
}

/** What changed between any two of a student's submissions, their editor and the starter. */
export function CompareSubmissions(props: CompareSubmissionsProps): ReactNode {
  const { session, submissions, first, onClose } = props;
  const { starter } = useStore(session).exercise;
  const [sides, setSides] = useState({ From: first, To: EDITOR });
  const [from, to] = [useSide(session, sides.From), useSide(session, sides.To)];

  function nameOf(id: string): string {
    const submission = submissions.find((each) => each.id === id);
    return submission ? `submission ${submission.number}` : id;
  }

  return (
    <Dialog title="Compare submissions" onClose={onClose}>
      <div className={styles.sides}>
        {(["From", "To"] as const).map((side) => (
          <label key={side}>
            <span>{side}</span>
            <select
              className="field"
              value={sides[side]}
              onChange={({ target }) => setSides({ ...sides, [side]: target.value })}
            >
              <option value={EDITOR}>What is in the editor</option>
              {submissions.map((each) => (
                <option key={each.id} value={each.id}>
                  Submission {each.number} {when(each.at)}:{" "}
                  {describeState(stateOf(each)).toLowerCase()}
                </option>
              ))}
              <option value={STARTER}>The starter</option>
            </select>
          </label>
        ))}
      </div>
      {from.value && to.value ? (
        <VersionDiff
          starter={starter}
          current={from.value.files}
          other={to.value.files}
          names={[nameOf(sides.From), nameOf(sides.To)]}
          context={CONTEXT}
        />
      ) : (
        <Fetching what="the code" from={from.value || to.trouble ? to : from} />
      )}
    </Dialog>
  );
}
