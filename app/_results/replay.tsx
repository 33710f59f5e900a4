import { ChevronLeft, ChevronRight, LoaderCircle, Repeat } from "lucide-react";
import { type ReactNode, useContext, useState } from "react";
import type { Finding, Report } from "@/lib/engine/report";
import { messageOf } from "../_client/api";
import { IconButton } from "../_ui/icon-button";
import styles from "./finding.module.css";
import { SourceContext } from "./source";
import { StoryTable } from "./story-table";
import { TextBlock } from "./text-block";

interface ReplayProps {
  finding: Finding;
  replay: () => Promise<Report>;
  /** Further buttons for the same schedule. */
  children?: ReactNode;
}

type ReplayState = { busy?: true; report?: Report; trouble?: string };

/** A finding's story, and the means to run its schedule again and walk through it. */
export function Replay({ finding, replay, children }: ReplayProps): ReactNode {
  const { reveal } = useContext(SourceContext);
  const [{ busy, report, trouble }, setState] = useState<ReplayState>({});
  const [current, setCurrent] = useState<number>();
  const steps = finding.story?.steps ?? [];

  function goTo(index: number): void {
    setCurrent(index);
    const location = steps[index]?.location;
    if (location) reveal({ ...location, focus: false });
  }

  async function start(): Promise<void> {
    if (busy) return;
    setState({ busy: true });
    try {
      setState({ report: await replay() });
      if (steps.length) goTo(0);
    } catch (error) {
      setState({ trouble: messageOf(error) });
    }
  }

  return (
    <>
      {steps.length > 0 && <StoryTable story={finding.story!} current={current} />}
      {finding.replay && (
        <div className={styles.replay} data-stepping={current !== undefined}>
          {children}
          <button type="button" className="button" aria-disabled={busy} onClick={start}>
            {busy ? <LoaderCircle className="spinning" /> : <Repeat />}
            Replay
          </button>
          {current !== undefined && (
            <div className={styles.stepper}>
              <IconButton
                icon={ChevronLeft}
                label="Previous step"
                inactive={current === 0}
                onClick={() => goTo(current - 1)}
              />
              <span aria-live="polite">
                Step {current + 1} of {steps.length}
                <span className="visually-hidden">: {steps[current]?.text}</span>
              </span>
              <IconButton
                icon={ChevronRight}
                label="Next step"
                inactive={current === steps.length - 1}
                onClick={() => goTo(current + 1)}
              />
            </div>
          )}
          <span role="status">{trouble ?? (report && describeReplay(finding, report))}</span>
          <code className={styles.token} title="The replay token, for --replay or the playground">
            {finding.replay}
          </code>
        </div>
      )}
      {report?.output && <TextBlock text={report.output} />}
    </>
  );
}

function describeReplay(original: Finding, report: Report): string {
  const same = report.findings.some(
    ({ kind, message }) => kind === original.kind && message === original.message,
  );
  return same ? "Same schedule, same failure." : "The replay did not end the same way.";
}
