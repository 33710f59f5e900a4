import { LoaderCircle } from "lucide-react";
import type { ReactNode } from "react";
import { plural } from "@/lib/engine/format";
import { describeLoading, engineStatus } from "../_client/engine";
import type { RunSession } from "../_client/run-session";
import { useStore } from "../_client/store";
import { announcement } from "./describe";
import styles from "./results.module.css";

interface ActivityProps {
  runs: RunSession;
  /** Something else that is under way, such as grading. A run takes its place. */
  other?: string;
}

/** Counts schedules as they run. A screen reader hears only the start and the result. */
export function Activity({ runs, other }: ActivityProps): ReactNode {
  const { progress, outcome, interruption } = useStore(runs);
  const engine = useStore(engineStatus);

  let doing = other;
  if (progress && engine.phase === "loading") doing = describeLoading(engine);
  else if (progress?.inputs) doing = `Fuzzing: ${plural(progress.inputs, "input")}`;
  else if (progress?.schedules) doing = `Running: ${plural(progress.schedules, "schedule")}`;
  else if (progress) doing = "Running…";

  const result = outcome ? announcement(outcome) : interruption?.title;
  return (
    <>
      {doing && (
        <span className={styles.activity} data-activity>
          <LoaderCircle className="spinning" />
          {doing}
        </span>
      )}
      <span role="status" className="visually-hidden">
        {progress ? "Running." : (other?.replace(/:.*/, ".") ?? result)}
      </span>
    </>
  );
}
