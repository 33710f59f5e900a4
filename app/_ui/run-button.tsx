import { Play, Square } from "lucide-react";
import type { KeyboardEvent, ReactNode } from "react";
import type { RunSession } from "../_client/run-session";
import { useHydrated, useStore } from "../_client/store";
import { classes } from "./classes";

interface RunButtonProps {
  runs: RunSession;
  onRun: () => void;
  primary?: boolean;
}

/** Run and Stop are one button, so the keyboard's focus stays on it. */
export function RunButton({ runs, onRun, primary }: RunButtonProps): ReactNode {
  const running = !!useStore(runs).progress;
  return (
    <button
      type="button"
      className={classes("button", primary && "primary")}
      style={{ minWidth: 74 }}
      disabled={!useHydrated()}
      title={running ? undefined : "Run (Ctrl+Enter or ⌘+Enter)"}
      aria-keyshortcuts={running ? undefined : "Control+Enter Meta+Enter"}
      onClick={running ? () => runs.stop() : onRun}
    >
      {running ? <Square /> : <Play />}
      {running ? "Stop" : "Run"}
    </button>
  );
}

/** For `onKeyDownCapture`, which hears the keys before the editor does. */
export function runShortcut(onRun: () => void): (event: KeyboardEvent) => void {
  return (event) => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    if (!event.repeat) onRun();
  };
}
