import { CircleAlert, Keyboard, LoaderCircle } from "lucide-react";
import { type ReactNode, useState } from "react";
import { formatCount, formatDuration } from "@/lib/engine/format";
import type { DebugView } from "@/lib/engine/views/debugger";
import { useStore } from "../../_client/store";
import panels from "../common/panels.module.css";
import { classes } from "../../_ui/classes";
import type { DebugSession } from "./debug-session";
import styles from "./debugger.module.css";
import { KeyHelp } from "./key-help";
import { MOVES } from "./keys";

interface ControlsProps {
  session: DebugSession;
  view: DebugView;
  /** Whether this run is known to fail. */
  fails: boolean;
  /** Where the run stands, in words. */
  children: ReactNode;
}

/** The ways to move through the run: backwards on the left, forwards on the right. */
export function Controls({ session, view, fails, children }: ControlsProps): ReactNode {
  const { sought, busy } = useStore(session);
  const [helping, setHelping] = useState(false);
  const position = Math.min(sought ?? view.position, view.length);
  const progress = `${formatCount(position)} of ${formatCount(view.length)}`;

  return (
    <div className={styles.controls}>
      <div className={styles.buttons}>
        <div role="group" aria-label="Backwards" className={classes(styles.moves, styles.back)}>
          {MOVES.toReversed().map(({ move, backLabel, BackIcon, key, letter }) => (
            <button
              key={move}
              type="button"
              className="button"
              aria-label={backLabel}
              aria-keyshortcuts={`Alt+${key} Shift+${letter}`}
              aria-disabled={view.position === 0}
              title={`${backLabel} (Alt+${key} or Shift+${letter})`}
              onClick={() => session.move(move, true)}
            >
              <BackIcon />
              {move === "continue" && <span aria-hidden>Backwards</span>}
            </button>
          ))}
        </div>
        <div role="group" aria-label="Forwards" className={styles.moves}>
          {MOVES.map(({ move, label, Icon, key, letter }) => (
            <button
              key={move}
              type="button"
              className={classes("button", move === "continue" && "primary")}
              aria-label={label}
              aria-keyshortcuts={`${key} ${letter}`}
              aria-disabled={view.ended}
              title={`${label} (${key} or ${letter})`}
              onClick={() => session.move(move, false)}
            >
              <Icon />
              <span>{label.replace("Step ", "")}</span>
            </button>
          ))}
        </div>
        {fails && (
          <button
            type="button"
            className={classes("button", styles.toFailure)}
            aria-label="Go to the failure"
            title="Go to the failure"
            onClick={() => session.goToFailure()}
          >
            <CircleAlert /> <span>Failure</span>
          </button>
        )}
        <button
          type="button"
          className={classes("button quiet", styles.keys)}
          aria-label="Keys"
          aria-expanded={helping}
          onClick={() => setHelping(!helping)}
        >
          <Keyboard /> <span>Keys</span>
        </button>
      </div>
      {helping && <KeyHelp />}
      <div className={styles.slider} aria-busy={busy}>
        <input
          type="range"
          aria-label="Position in the run"
          aria-valuetext={`${progress} statements run`}
          min={0}
          max={view.length}
          value={position}
          onChange={(event) => session.seek(event.target.valueAsNumber)}
        />
        <LoaderCircle className={classes("spinning", panels.busy)} />
        <span
          title="Statements run"
          style={{ minWidth: `${2 * formatCount(view.length).length + 3}ch` }}
        >
          {progress}
        </span>
        <span title="On the virtual clock">{formatDuration(view.virtualMs)}</span>
      </div>
      {children}
    </div>
  );
}
