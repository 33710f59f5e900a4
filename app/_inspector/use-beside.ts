import { useState, useSyncExternalStore } from "react";
import { readLocal, writeLocal } from "../_client/storage";

const KEY = "inspector-beside-lesson";
/** Any narrower, and neither would be of use. */
const WIDE = "(min-width: 1100px)";

export function lessonText(): HTMLElement | null {
  return document.querySelector("[data-lesson-text]");
}

function onWidthChange(listener: () => void): () => void {
  const query = matchMedia(WIDE);
  query.addEventListener("change", listener);
  return () => query.removeEventListener("change", listener);
}

/** Whether the inspector stands beside the lesson. There is no `toggle` where it cannot. */
export function useBeside(): { beside: boolean; toggle?: () => void } {
  const [wanted, setWanted] = useState(() => readLocal<boolean>(KEY) ?? false);
  const possible = useSyncExternalStore(
    onWidthChange,
    () => matchMedia(WIDE).matches && !!lessonText(),
  );
  if (!possible) return { beside: false };
  return {
    beside: wanted,
    toggle() {
      writeLocal(KEY, !wanted);
      setWanted(!wanted);
    },
  };
}
