import { Crosshair, Download } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { formatCount } from "@/lib/engine/format";
import { writeTraceEvents } from "@/lib/engine/formats/trace-event";
import type { Location } from "@/lib/engine/report";
import type { Timeline } from "@/lib/engine/views/timeline";
import { Notice } from "../../_ui/notice";
import { CameraControls } from "./camera-controls";
import { Chart } from "./chart";
import { locationOf } from "./describe";
import { Details } from "./details";
import { download } from "../../_ui/download";
import { Legend } from "./legend";
import { troubles } from "./navigate";
import { layOut } from "./rows";
import { Tables } from "./tables";
import styles from "./timeline.module.css";
import { useCamera } from "./use-camera";

interface TimelineViewProps {
  timeline: Timeline;
  onShowLine(location: Location): void;
  /** Above the chart and its buttons. */
  children?: ReactNode;
}

export function TimelineView({ timeline, ...rest }: TimelineViewProps): ReactNode {
  // Another run starts afresh: a zoom or a selection means nothing in it.
  const [shown, setShown] = useState({ timeline, key: 0 });
  if (shown.timeline !== timeline) setShown({ timeline, key: shown.key + 1 });
  return <RunTimeline key={shown.key} timeline={shown.timeline} {...rest} />;
}

function RunTimeline({ timeline, onShowLine, children }: TimelineViewProps): ReactNode {
  const layout = useMemo(() => layOut(timeline), [timeline]);
  const trouble = useMemo(() => troubles(layout), [layout]);
  const camera = useCamera(layout, trouble[0]);
  const [arrows, setArrows] = useState(true);
  const { range, selection } = camera;

  function nextTrouble(): void {
    const at = trouble.findIndex(({ item }) => item === selection?.item);
    const next = trouble[(at + 1) % trouble.length];
    const location = locationOf(next.item);
    camera.jumpTo(next);
    if (location) onShowLine(location);
  }

  return (
    <div className={styles.view}>
      {children}
      <div className={styles.toolbar}>
        <CameraControls camera={camera} timeline={timeline} />
        <label className={styles.check}>
          <input type="checkbox" checked={arrows} onChange={() => setArrows(!arrows)} />
          Arrows
        </label>
        {trouble.length > 0 && (
          <button type="button" className="button" onClick={nextTrouble}>
            <Crosshair />
            Go to failure
          </button>
        )}
        <button
          type="button"
          className="button"
          title="Trace Event JSON, for Perfetto"
          onClick={() => download("trace.json", writeTraceEvents(timeline), "application/json")}
        >
          <Download />
          Download trace
        </button>
      </div>
      {timeline.truncated && (
        <Notice
          title={`The run went on, but only its first ${formatCount(timeline.end.step)} steps are recorded.`}
        />
      )}
      <Chart layout={layout} camera={camera} arrows={arrows} onShowLine={onShowLine} />
      <Legend timeline={timeline} />
      <Details layout={layout} selection={selection} onShowLine={onShowLine} />
      <Tables layout={layout} axis={range.axis} onJump={camera.jumpTo} onShowLine={onShowLine} />
    </div>
  );
}
