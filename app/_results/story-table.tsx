import { ArrowUpDown, CircleAlert } from "lucide-react";
import { type CSSProperties, type ReactNode, useRef, useState } from "react";
import { describeSwap, formatDuration, plural } from "@/lib/engine/format";
import type { Story, StoryStep } from "@/lib/engine/report";
import { classes } from "../_ui/classes";
import { InlineCode } from "../_ui/inline-code";
import { LocationLink } from "./source";
import styles from "./story-table.module.css";

const TASK_COLOURS = 5;
const LAST_STEPS = 6;
const WORTH_FOLDING = 4;

interface StoryTableProps {
  story: Story;
  /** The index of the step that a replay stands at. */
  current?: number;
}

/** The schedule that led to a failure: one column a task or a call, one numbered row a step. */
export function StoryTable({ story, current }: StoryTableProps): ReactNode {
  const [unfolded, setUnfolded] = useState(false);
  const scroller = useRef<HTMLDivElement>(null);
  const { swap } = story;
  const first = unfolded || current !== undefined ? 0 : firstTellingStep(story);
  const timed = story.steps.some(({ virtualMs }) => virtualMs > 0);
  const files = story.steps.flatMap(({ location }) => location?.file ?? []);
  const uses = (file: string): number => files.filter((each) => each === file).length;
  const [mainFile] = files.toSorted((a, b) => uses(b) - uses(a));
  const remarks = [
    mainFile &&
      `Lines ${files.some((file) => file !== mainFile) ? "without a file " : ""}are in ${mainFile}.`,
    story.omitted > 0 && `${plural(story.omitted, "less important step")} left out.`,
  ].filter(Boolean);
  const colour = (column: number): CSSProperties =>
    ({ "--task": `var(--task-${column % TASK_COLOURS})` }) as CSSProperties;

  function unfold(): void {
    setUnfolded(true);
    scroller.current?.focus({ preventScroll: true });
  }

  return (
    <div ref={scroller} className={styles.scroller} tabIndex={0}>
      {swap && (
        <p className={styles.swap}>
          <ArrowUpDown aria-hidden />
          {describeSwap(swap)}{" "}
          <code title="The replay token of the run that passes">{swap.replay}</code>
        </p>
      )}
      {first > 0 && (
        <button type="button" className={styles.unfold} onClick={unfold}>
          Show the first {first} steps
        </button>
      )}
      <table
        className={styles.story}
        style={{ "--lanes": story.tasks.length } as CSSProperties}
        aria-label="The steps that led here"
      >
        {remarks.length > 0 && <caption>{remarks.join(" ")}</caption>}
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
            <tr
              key={row}
              hidden={row < first}
              {...(row === current && { "aria-current": "step", ref: keepInView })}
            >
              <th scope="row" className={styles.number}>
                {row + 1}
              </th>
              {story.tasks.map((task, column) => (
                <td key={task.id} className={styles.lane} style={colour(column)}>
                  {task.id === step.task && (
                    <Step
                      step={step}
                      mainFile={mainFile}
                      swapped={row === swap?.first || row === swap?.second}
                    />
                  )}
                </td>
              ))}
              {timed && (
                <td className={styles.time}>
                  {(row === first || step.virtualMs !== story.steps[row - 1]?.virtualMs) &&
                    formatDuration(step.virtualMs)}
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** A long story opens near its end, so that the failure is in view. No marked step is folded away. */
function firstTellingStep({ steps, swap }: Story): number {
  const culprit = steps.findIndex((step, at) => step.culprit || at === swap?.first);
  const first = Math.min(steps.length - LAST_STEPS, culprit < 0 ? Infinity : culprit - 1);
  return first >= WORTH_FOLDING ? first : 0;
}

function keepInView(row: HTMLElement | null): void {
  row?.querySelector("div")?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

interface StepProps {
  step: StoryStep;
  mainFile?: string;
  /** One of the two steps whose other order passes. */
  swapped: boolean;
}

function Step({ step, mainFile, swapped }: StepProps): ReactNode {
  return (
    <div className={classes(styles.step, step.culprit && styles.culprit)}>
      <span>
        {step.culprit && <CircleAlert role="img" aria-label="Part of the failure:" />}
        {swapped && (
          <ArrowUpDown className={styles.swapped} role="img" aria-label="Its order matters:" />
        )}
        <InlineCode text={step.text} />
      </span>
      {step.location && (
        <span className={styles.where}>
          <LocationLink location={step.location} short={step.location.file === mainFile} />
          {step.caller && (
            <>
              {" from "}
              <LocationLink location={step.caller} short={step.caller.file === mainFile} />
            </>
          )}
        </span>
      )}
    </div>
  );
}
