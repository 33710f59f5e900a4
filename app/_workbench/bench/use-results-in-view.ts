import { type RefObject, useEffect, useRef } from "react";
import type { RunSession } from "../../_client/run-session";
import { useStore } from "../../_client/store";

/** Where the panes are stacked, scrolls the page to a result that was waited for. */
export function useResultsInView(runs: RunSession, panel: RefObject<HTMLElement | null>): void {
  const { superseded } = useStore(runs);
  const wasAwaited = useRef(superseded);
  useEffect(() => {
    const hasCome = wasAwaited.current && !superseded;
    wasAwaited.current = superseded;
    if (!hasCome || !matchMedia("(width < 960px)").matches) return;
    const { top } = panel.current!.getBoundingClientRect();
    // From further away, the student has gone back to the lesson, and keeps their place.
    if (top > 0.6 * innerHeight && top < 2 * innerHeight) scrollBy(0, top - 0.4 * innerHeight);
  }, [superseded, panel]);
}
