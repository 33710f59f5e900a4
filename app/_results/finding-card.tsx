import { ChevronRight, EyeOff } from "lucide-react";
import type { ReactNode } from "react";
import { KIND_LABELS } from "@/lib/engine/finding-labels";
import type { Note } from "@/lib/engine/report";
import type { Outcome } from "../_client/run-session";
import { InlineCode } from "../_ui/inline-code";
import { splitMessage } from "./describe";
import styles from "./finding.module.css";
import { isOfHiddenTest } from "./hidden-test";
import { InspectFinding } from "./inspect-finding";
import { Replay } from "./replay";
import { LocationLink, SourceLine } from "./source";
import { TextBlock } from "./text-block";

interface FindingCardProps {
  outcome: Outcome;
  /** Among the report's findings. */
  index: number;
  open: boolean;
}

const WHY_HIDDEN =
  "There is no output or Debug, which would give the test away. The timeline shows your code in it.";
const WHY_ON_SERVER =
  "There is no Debug, since the server ran this with files that your browser does not have.";

/** Reads top down: one sentence, the lines involved, the steps that led there, and a replay. */
export function FindingCard({ outcome, index, open }: FindingCardProps): ReactNode {
  const finding = outcome.report.findings[index]!;
  const [sentence, rest] = splitMessage(finding);
  const isHidden = isOfHiddenTest(outcome.report, finding);
  const notes = finding.notes ?? [];
  const unnoted = finding.locations.filter(
    ({ file, line }) =>
      !notes.some(({ location }) => location?.file === file && location.line === line),
  );
  return (
    <details className={styles.finding} open={open} data-finding={finding.kind}>
      <summary>
        <ChevronRight />
        <span className={styles.origin}>
          <span className={styles.kind}>{KIND_LABELS[finding.kind]}</span>
          {finding.test && <span className="muted">in “{finding.test}”</span>}
          {isHidden && (
            <span className={styles.hidden}>
              <EyeOff /> Hidden test
            </span>
          )}
        </span>
        {finding.situation && (
          <span className={styles.situation}>Situation: {finding.situation}.</span>
        )}
        <span className={styles.sentence}>
          <InlineCode text={sentence} />
        </span>
      </summary>
      <div className={styles.body}>
        {finding.replay && outcome.serverTimeline?.(index) && (
          <p className="muted">{isHidden ? WHY_HIDDEN : WHY_ON_SERVER}</p>
        )}
        {rest.trim() && <TextBlock text={rest} />}
        {notes.length > 0 && (
          <div className={styles.notes}>
            {notes.map((note, index) => (
              <NoteView key={index} note={note} />
            ))}
          </div>
        )}
        {unnoted.map((location, index) => (
          <SourceLine key={index} location={location} />
        ))}
        <Replay finding={finding} replay={() => outcome.replay(index)}>
          <InspectFinding outcome={outcome} index={index} />
        </Replay>
        {finding.dump && (
          <details className={styles.dump}>
            <summary>Goroutine dump</summary>
            <TextBlock text={finding.dump} />
          </details>
        )}
      </div>
    </details>
  );
}

function NoteView({ note }: { note: Note }): ReactNode {
  const stack = note.stack ?? [];
  const location = note.location ?? stack[0];
  return (
    <div className={styles.note}>
      <p>
        <InlineCode text={note.text} />
      </p>
      {location && <SourceLine location={location} />}
      {stack.length > 1 && (
        <details className={styles.stack}>
          <summary>Stack</summary>
          <ol aria-label="Innermost call first">
            {stack.map((frame, index) => (
              <li key={index}>
                {index === 0 ? "in" : "from"} <code>{frame.name}</code>{" "}
                <LocationLink location={frame} />
              </li>
            ))}
          </ol>
        </details>
      )}
    </div>
  );
}
