import { Check, Ellipsis, Eye, Hand, Hourglass, Pause, Pencil, X } from "lucide-react";
import { memo, type ReactNode } from "react";
import type { Dashboard, DashboardStudent } from "@/lib/workshop/teaching/dashboard";
import type { Item } from "@/lib/workshop/teaching/resolve-plan";
import type { Standing } from "@/lib/workshop/teaching/standings";
import { studentPath } from "../../_client/paths";
import { Card } from "../../_ui/forms/sheet";
import styles from "./grid.module.css";

/** Students by exercises. A lesson has its columns once it is released, or somebody has worked on it. */
export function Grid({
  dashboard: { id, lessons, students },
}: {
  dashboard: Dashboard;
}): ReactNode {
  const started = new Set(students.flatMap(({ work }) => Object.keys(work)));
  const shown = lessons.filter(({ released, exercises }) =>
    exercises.some(({ key }) => released || started.has(key)),
  );
  const columns = shown.flatMap(({ exercises }) => exercises);
  const quizzes = lessons.flatMap((lesson) => lesson.quizzes).length;
  const joined = students.filter((student) => student.joined).length;
  if (students.length === 0)
    return (
      <Card
        title="Progress"
        lead="Students show here as they join. Project the code, or import a roster."
      />
    );
  return (
    <Card title="Progress">
      <div className={styles.scroller} tabIndex={0}>
        <table className={styles.grid} aria-label="Students by exercises">
          <thead>
            <tr>
              <th scope="col" rowSpan={2} className={styles.name}>
                Student
              </th>
              {shown.map(({ key, title, exercises }) => (
                <th key={key} scope="colgroup" colSpan={exercises.length} className={styles.lesson}>
                  <span title={title}>{title}</span>
                </th>
              ))}
              {quizzes > 0 && (
                <th scope="col" rowSpan={2}>
                  Quizzes
                </th>
              )}
            </tr>
            <tr>
              {columns.map(({ key, title }) => (
                <th key={key} scope="col" className={styles.exercise}>
                  <span title={title}>{title}</span>
                  <small>
                    {students.filter(({ work }) => work[key]?.passed).length} of {joined} passed
                  </small>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {students.map((student) => (
              <StudentRow
                key={student.seatId}
                workshop={id}
                student={student}
                columns={columns}
                quizzes={quizzes}
              />
            ))}
          </tbody>
        </table>
      </div>
      {students.some(({ work }) => Object.values(work).some(({ revealedAt }) => revealedAt)) && (
        <p className={styles.legend}>
          <Eye /> The student chose to see the solution before they had passed.
        </p>
      )}
    </Card>
  );
}

interface RowProps {
  workshop: string;
  student: DashboardStudent;
  columns: Item[];
  quizzes: number;
}

// Each update brings new objects for the whole class, of whom few have changed.
const StudentRow = memo(
  function StudentRow({ workshop, student, columns, quizzes }: RowProps): ReactNode {
    const { seatId, name, joined, work, current, stuck, handRaisedAt } = student;
    return (
      <tr>
        <th scope="row" className={styles.name}>
          {joined ? (
            <a href={studentPath(workshop, seatId, current)}>{name}</a>
          ) : (
            <span className="muted">{name} (not joined)</span>
          )}{" "}
          {handRaisedAt && <Hand role="img" aria-label="(hand raised)" />}{" "}
          {stuck && <Hourglass role="img" aria-label="(seems stuck)" />}
        </th>
        {columns.map(({ key }) => (
          <td key={key}>
            {work[key] && (
              <a
                href={studentPath(workshop, seatId, key)}
                className={styles.cell}
                data-state={stateOf(work[key])}
                aria-current={key === current || undefined}
              >
                <Mark standing={work[key]} />
                {work[key].revealedAt && (
                  <Eye role="img" aria-label="(saw the solution)" className={styles.revealed} />
                )}
              </a>
            )}
          </td>
        ))}
        {quizzes > 0 && (
          <td className="muted">
            {joined && `${Object.values(student.quizzes).filter(Boolean).length} of ${quizzes}`}
          </td>
        )}
      </tr>
    );
  },
  (before, after) => JSON.stringify(before) === JSON.stringify(after),
);

function stateOf({
  passed,
  waiting,
  failed,
  ungraded,
}: Standing): "passed" | "grading" | "held" | "failed" | "working" {
  if (waiting > 0) return "grading";
  if (passed) return "passed";
  return ungraded > 0 ? "held" : failed > 0 ? "failed" : "working";
}

function Mark({ standing }: { standing: Standing }): ReactNode {
  return {
    passed: (
      <>
        <Check /> Passed
      </>
    ),
    grading: (
      <>
        <Ellipsis /> Grading
      </>
    ),
    held: (
      <>
        <Pause /> On hold
      </>
    ),
    failed: (
      <>
        <X /> {standing.failed} failed
      </>
    ),
    working: (
      <>
        <Pencil /> Working
      </>
    ),
  }[stateOf(standing)];
}
