/** In the state of the history entry that an open dialog has. */
export const MARK = "inspector";

export const historyEntry = { isHeld: false };

/** Forward or a reload can land on the entry of a dialog that is gone. This steps off it. */
function skipStaleEntry(): void {
  if (historyEntry.isHeld || !history.state?.[MARK]) return;
  history.back();
}

if (typeof window !== "undefined") {
  addEventListener("popstate", skipStaleEntry);
  skipStaleEntry();
}
