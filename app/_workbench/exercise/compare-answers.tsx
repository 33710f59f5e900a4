import { Columns2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { AnswersView, SolutionView } from "@/lib/workshop/protocol";
import { exerciseApi } from "../../_client/paths";
import { useStore } from "../../_client/store";
import { useFetched } from "../../_client/use-fetched";
import { Choice } from "../../_ui/choice";
import { CodeView } from "../../_ui/code-view";
import { Dialog } from "../../_ui/dialog";
import type { ExerciseSession } from "./exercise-session";
import { Fetching } from "./fetching";
import { FiguresTable } from "./figures-table";
import styles from "./help.module.css";

interface CompareAnswersProps {
  session: ExerciseSession;
  /** One that passed. The default is the latest that did. */
  submission?: string;
}

/** Opens the student's answer beside the solution, and beside each other right design. */
export function CompareAnswers(props: CompareAnswersProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" className="button" onClick={() => setOpen(true)}>
        <Columns2 /> Compare answers
      </button>
      {isOpen && (
        <Dialog title="Your answer beside the author’s" onClose={() => setOpen(false)}>
          <Answers {...props} />
        </Dialog>
      )}
    </>
  );
}

function Answers({ session, submission }: CompareAnswersProps): ReactNode {
  const { kind } = useStore(session).exercise;
  const query = submission ? `?${new URLSearchParams({ submission })}` : "";
  const answers = useFetched<AnswersView>(exerciseApi(session.key, "answers") + query);
  const [chosen, choose] = useState<string>();
  if (!answers.value) return <Fetching what="the answers" from={answers} />;

  const { own, designs } = answers.value;
  const design = designs.find(({ id }) => id === chosen) ?? designs[0];
  if (!design) return <p className="muted">The author has left no answer to compare with.</p>;
  const paths = new Set([...design.files, ...own.files].map(({ path }) => path));
  return (
    <>
      <div className={styles.summary}>
        <div className={styles.offer}>
          <p className="muted">
            {designs.length > 1
              ? "Each of these passes the same tests as yours, in a way of its own."
              : "One way to do it. Yours passed the same tests."}
            {kind === "code" && " Figures are the highest in any test, and time is virtual."}
          </p>
          {designs.length > 1 && (
            <Choice
              label="Answer to compare with"
              options={designs.map(({ id, title }) => ({ id, label: title }))}
              chosen={design.id}
              onChoose={choose}
            />
          )}
        </div>
        {kind === "code" && (
          <FiguresTable exerciseKey={session.key} submission={own.submission} design={design} />
        )}
      </div>
      {[...paths].map((path) => (
        <div key={path} className={styles.pair}>
          <AnswerFile title="Yours" path={path} files={own.files} />
          <AnswerFile title={design.title} path={path} files={design.files} />
        </div>
      ))}
    </>
  );
}

function AnswerFile(props: { title: string; path: string; files: SolutionView }): ReactNode {
  const file = props.files.find(({ path }) => path === props.path);
  return (
    <figure className={styles.file}>
      <figcaption>
        <strong>{props.title}</strong> {props.path}
      </figcaption>
      {file ? (
        <CodeView lines={file.lines} numbered />
      ) : (
        <p className="muted">This answer does not touch this file.</p>
      )}
    </figure>
  );
}
