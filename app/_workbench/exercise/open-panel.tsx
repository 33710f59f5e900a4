import type { ReactNode } from "react";
import type { ExerciseSession } from "./exercise-session";

export const HINTS_PANEL = "hints";
export const SOLUTION_PANEL = "solution";

/** For a button that is about to go, with all around it: the keyboard stays in the panel. */
export function keepFocusInPanel(): void {
  document.activeElement?.closest<HTMLElement>("[role=tabpanel]")?.focus({ preventScroll: true });
}

interface OpenPanelProps {
  session: ExerciseSession;
  panel: string;
  children: ReactNode;
}

/** A button in one panel that leads to another. */
export function OpenPanel({ session, panel, children }: OpenPanelProps): ReactNode {
  function open(): void {
    keepFocusInPanel();
    session.view.set({ panel });
  }
  return (
    <button type="button" className="button" onClick={open}>
      {children}
    </button>
  );
}
