import { CircleAlert } from "lucide-react";
import type { CSSProperties, ReactNode } from "react";
import { formatDuration } from "@/lib/engine/format";
import type { Story, StoryStep } from "@/lib/engine/report";
import { plural } from "../_client/plural";
import { classes } from "../_ui/classes";
import { LocationLink } from "./source";
import styles from "./story-table.module.css";

const TASK_COLOURS = 5;

interface StoryTableProps {
  story: Story;
  /** The index of the step that a replay stands at. */
  current?: number;
}

/** The schedule that led to a failure: one column a task, one numbered row a step. */
export function StoryTable({ story, current }: StoryTableProps): ReactNode {
  const timed = story.steps.some(({ virtualMs }) => virtualMs > 0);
  const colour = (column: number): CSSProperties =>
    ({ "--task": `var(--task-${column % TASK_COLOURS})` }) as CSSProperties;
  return (
    <div className={styles.scroller} tabIndex={0}>
      <table className={styles.story} aria-label="The steps that led here">
        <thead>
          <tr>
            <th scope="col" className={styles.number}>
              <span className="visually-hidden">Step</span>
            </th>
            {story.tasks.map((task, column) => (
              <th key={task.id} scope="col" className={styles.task} style={colour(column)}>
                {task.name}
              </th>
            ))}
            {timed && (
              <th scope="col" className={styles.time}>
                Clock
              </th>
            )}
          </tr>
        </thead>
        <tbody>
          {story.steps.map((step, row) => (
            <tr key={row} aria-current={row === current ? "step" : undefined}>
              <th scope="row" className={styles.number}>
                {row + 1}
              </th>
              {story.tasks.map((task, column) => (
                <td key={task.id} className={styles.lane} style={colour(column)}>
                  {task.id === step.task && <Step step={step} />}
                </td>
              ))}
              {timed && (
                <td className={styles.time}>
                  {step.virtualMs !== story.steps[row - 1]?.virtualMs &&
                    formatDuration(step.virtualMs)}
                </td>
              )}
            </tr>
          ))}
        </tbody>
        {story.omitted > 0 && (
          <caption>{plural(story.omitted, "less important step")} left out</caption>
        )}
      </table>
    </div>
  );
}

function Step({ step }: { step: StoryStep }): ReactNode {
  return (
    <div className={classes(styles.step, step.culprit && styles.culprit)}>
      <span>
        {step.culprit && <CircleAlert role="img" aria-label="Part of the failure:" />}
        {step.text}
      </span>
      {step.location && <LocationLink location={step.location} />}
    </div>
  );
}
