import { type ReactNode, useEffect, useMemo, useState } from "react";
import type { Location } from "@/lib/engine/report";
import type { Timeline } from "@/lib/engine/views/timeline";
import { HiddenFailure } from "./hidden-failure";
import { TimelineView } from "./timeline-view";
import { useNotes } from "../common/code-state";
import { findingNotes } from "../common/finding-notes";
import type { ViewProps } from "../common/inspection";
import { useLoaded } from "../common/loading";
import { Trouble, Waiting } from "../common/waiting";

export function TimelinePanel({ inspection }: ViewProps): ReactNode {
  const { code, subject } = inspection;
  const { finding } = subject;
  const { value, error, retry } = useLoaded(
    () => subject.loadTimeline?.(inspection.signal) ?? inspection.ask({ view: "timeline" }),
  );
  const notes = useMemo(() => findingNotes(finding ? [finding] : []), [finding]);
  useNotes(code, notes);
  const [opened] = useState(code.state.file);
  const hiddenRun = subject.isHidden ? value : undefined;
  useEffect(() => {
    // A check in a hidden test names no line, so what the student's code last did stands in.
    const line =
      notes.find(({ file }) => !subject.isHidden || file === opened) ??
      (hiddenRun && lastLineIn(hiddenRun, opened));
    if (line) code.follow(line);
  }, [code, notes, subject, opened, hiddenRun]);

  if (error) return <Trouble error={error} onRetry={retry} />;
  if (!value) return <Waiting />;
  return (
    <TimelineView
      timeline={value}
      onShowLine={({ file, line }) => code.show({ file, line, focus: false })}
    >
      {subject.isHidden && finding && <HiddenFailure finding={finding} />}
    </TimelineView>
  );
}

function lastLineIn({ marks }: Timeline, file: string): Location | undefined {
  return marks.findLast(({ location }) => location?.file === file)?.location;
}
