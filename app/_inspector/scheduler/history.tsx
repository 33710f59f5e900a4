import { type CSSProperties, Fragment, type ReactNode, useEffect, useRef } from "react";
import { plural } from "@/lib/engine/format";
import type { HistoryStep } from "@/lib/engine/views/debugger";
import panels from "../common/panels.module.css";
import { taskColour } from "../common/task-colour";
import { Section } from "../../_results/section";
import { LocationLink } from "../../_results/source";
import story from "../../_results/story-table.module.css";
import { classes } from "../../_ui/classes";
import { InlineCode } from "../../_ui/inline-code";
import styles from "./scheduler.module.css";

interface HistoryProps {
  history: HistoryStep[];
  /** Keeps the first `count` choices. */
  onRewind: (count: number) => void;
}

/** What the choices have led to, laid out as a failure's story is: a column a task, a row a step. */
export function History({ history, onRewind }: HistoryProps): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const names = new Map(history.map(({ task = Infinity, taskName }) => [task, taskName]));
  const columns = [...names.keys()].sort((a, b) => a - b);
  const choices = [...Map.groupBy(history, ({ choice }) => choice).values()];
  const files = new Set(history.flatMap(({ location }) => location?.file ?? []));

  useEffect(() => {
    if (scroller.current) scroller.current.scrollTop = scroller.current.scrollHeight;
  }, [history]);

  function rewind(count: number): void {
    scroller.current!.focus({ preventScroll: true });
    onRewind(count);
  }

  return (
    <Section
      title="History"
      aside={choices.length > 1 && "Click a choice’s number to go back to it"}
    >
      {history.length === 0 ? (
        <p className={panels.empty}>Your choices will be listed here, one column a task.</p>
      ) : (
        <div ref={scroller} className={classes(story.scroller, styles.history)} tabIndex={0}>
          <table
            className={story.story}
            style={{ "--lanes": columns.length } as CSSProperties}
            aria-label="Your choices so far"
          >
            <thead>
              <tr>
                <th scope="col" className={classes(story.number, styles.number)}>
                  <span className="visually-hidden">Choice</span>
                </th>
                {columns.map((task) => (
                  <th key={task} scope="col" className={story.task} style={colourOf(task)}>
                    {names.get(task) ?? "timers and other choices"}
                  </th>
                ))}
              </tr>
            </thead>
            {choices.map((steps, choice) => (
              <tbody key={choice}>
                {steps.map((step, at) => (
                  <Fragment key={at}>
                    {step.skipped && (
                      <tr>
                        <td />
                        <td colSpan={columns.length} className={styles.skipped}>
                          {plural(step.skipped, "more step")}
                        </td>
                      </tr>
                    )}
                    <tr>
                      {at > 0 ? <td /> : <Rewind to={choice + 1} onRewind={rewind} />}
                      <Lanes step={step} columns={columns} short={files.size < 2} />
                    </tr>
                  </Fragment>
                ))}
              </tbody>
            ))}
          </table>
        </div>
      )}
    </Section>
  );
}

function Rewind({ to, onRewind }: { to: number; onRewind: (count: number) => void }): ReactNode {
  return (
    <th scope="row" className={classes(story.number, styles.number)}>
      <button
        type="button"
        aria-label={`Go back to just after choice ${to}`}
        onClick={() => onRewind(to)}
      >
        {to}
      </button>
    </th>
  );
}

interface LanesProps {
  step: HistoryStep;
  columns: number[];
  /** Leaves out the name of the file. */
  short: boolean;
}

function Lanes({ step, columns, short }: LanesProps): ReactNode {
  const { task = Infinity, text, location } = step;
  return columns.map((column) => (
    <td key={column} className={story.lane} style={colourOf(column)}>
      {column === task && (
        <div className={story.step}>
          <span>
            <InlineCode text={text} />
          </span>
          {location && <LocationLink location={location} short={short} />}
        </div>
      )}
    </td>
  ));
}

function colourOf(column: number): CSSProperties {
  return taskColour(column === Infinity ? undefined : column);
}
