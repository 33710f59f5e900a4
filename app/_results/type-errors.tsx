import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { plural } from "@/lib/engine/format";
import type { Report } from "@/lib/engine/report";
import type { TypeProblem } from "../_editor/editor-props";
import { InlineCode } from "../_ui/inline-code";
import { LocationLink, SourceLine } from "./source";
import styles from "./type-errors.module.css";

/** The type errors that a report's own compile errors and panics do not tell already. */
export function problemsBeside({ findings }: Report, problems: TypeProblem[]): TypeProblem[] {
  const told = findings.flatMap(({ kind, locations }) => (kind === "compile" ? locations : []));
  return problems.filter(
    ({ file, line, message }) =>
      !told.some((at) => at.file === file && at.line === line) &&
      !findings[0]?.message.includes(message),
  );
}

/** Stands before a failure, which it often explains. More than one would push that out of sight. */
export function TypeErrors({ problems }: { problems: TypeProblem[] }): ReactNode {
  const suspects = problems.filter(({ isHarmless }) => !isHarmless);
  const problem = suspects.find(({ isSlip }) => isSlip) ?? suspects[0];
  if (!problem) return null;
  return (
    <div role="group" aria-label="Type errors" className={styles.errors}>
      <p data-slip={problem.isSlip || undefined}>
        <strong>
          <TriangleAlert />{" "}
          {suspects.length > 1 ? `1 of ${suspects.length} type errors` : "Type error"}
        </strong>{" "}
        <LocationLink location={problem} /> <Message problem={problem} />
      </p>
    </div>
  );
}

/** Stands beside a pass. */
export function TypeErrorsNote({ problems }: { problems: TypeProblem[] }): ReactNode {
  return (
    <p role="group" aria-label="Type errors" className={styles.note}>
      <TriangleAlert />
      It passed with {plural(problems.length, "type error")}
      {problems.length > 1 && ", the first"} at <LocationLink location={problems[0]} />
    </p>
  );
}

export function TypeProblemView({ problem }: { problem: TypeProblem }): ReactNode {
  return (
    <div className={styles.problem}>
      <p>
        <Message problem={problem} />
      </p>
      <SourceLine location={problem} />
    </div>
  );
}

function Message({ problem: { message, isSlip } }: { problem: TypeProblem }): ReactNode {
  return isSlip ? <InlineCode text={message} /> : message;
}
