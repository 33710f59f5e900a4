import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { plural } from "@/lib/engine/format";
import type { Report } from "@/lib/engine/report";
import type { TypeProblem } from "../_editor/editor-props";
import { InlineCode } from "../_ui/inline-code";
import { LocationLink, SourceLine } from "./source";
import styles from "./type-errors.module.css";

/** More would push the verdict out of sight. */
const MOST_SHOWN = 2;

/** The type errors that a report's own compile errors do not tell already. */
export function problemsBeside({ findings }: Report, problems: TypeProblem[]): TypeProblem[] {
  const told = findings.flatMap(({ kind, locations }) => (kind === "compile" ? locations : []));
  return problems.filter(
    ({ file, line }) => !told.some((at) => at.file === file && at.line === line),
  );
}

/** Stands before a failure, which it often explains. */
export function TypeErrors({ problems }: { problems: TypeProblem[] }): ReactNode {
  const more = problems.length - MOST_SHOWN;
  return (
    <div role="group" aria-label="Type errors" className={styles.errors}>
      <p className={styles.title}>
        <TriangleAlert />
        {plural(problems.length, "type error")} may be why this failed
      </p>
      {problems.slice(0, MOST_SHOWN).map((problem, index) => (
        <p key={index}>
          <LocationLink location={problem} /> <Message problem={problem} />
        </p>
      ))}
      {more > 0 && <p className="muted">The Type errors tab has {more} more.</p>}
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
