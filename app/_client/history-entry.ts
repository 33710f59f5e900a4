// An open dialog has an entry in the browser's history, at the page's own address, so that Back
// closes it. Every other way out goes back too, and so leaves no entry behind.
import { decodeAddress } from "@/lib/content/decode-address";
import { historyEntry, MARK } from "./history-mark";

/** Closes the dialog that is open. There is one at most. */
let dismiss: (() => void) | undefined;
/** Present from when going back is asked for until it has happened. */
let leaving: { link?: HTMLElement } | undefined;
let address = "";

/** Makes Back call `onClose`. Gives the function that lets the entry go. */
export function holdEntry(onClose: () => void): () => void {
  // Beside the lesson, a snippet can open another inspector, which takes over the entry.
  dismiss?.();
  dismiss = onClose;
  if (!historyEntry.isHeld) push();
  return () => {
    if (dismiss !== onClose) return;
    dismiss = undefined;
    // Not at once, since React may be about to mount it again.
    queueMicrotask(() => dismiss || leaveEntry());
  };
}

/** Goes back, which closes the dialog, and then follows `link`. */
export function leaveEntry(link?: HTMLElement): void {
  if (!historyEntry.isHeld || leaving) return;
  // The router has gone on to another page, and Back would undo that.
  if (location.pathname !== new URL(address).pathname) return release();
  leaving = { link };
  history.back();
}

function push(): void {
  historyEntry.isHeld = true;
  address = location.href;
  // Or going back would undo any scrolling of the lesson beside it. Each entry has its own mode.
  history.scrollRestoration = "manual";
  history.pushState({ ...history.state, [MARK]: true }, "");
  history.scrollRestoration = "auto";
  addEventListener("popstate", onPop, true);
  addEventListener("click", onClick, true);
}

function release(): void {
  historyEntry.isHeld = false;
  leaving = undefined;
  removeEventListener("popstate", onPop, true);
  removeEventListener("click", onClick, true);
}

function onPop(event: PopStateEvent): void {
  const link = leaving?.link;
  release();
  // The page is the same, so the router has nothing to do.
  if (location.href === address) event.stopImmediatePropagation();
  setTimeout(() => historyEntry.isHeld || (history.scrollRestoration = "auto"));
  link?.click();
  dismiss?.();
}

/** A link that was followed from here would bury the entry, for Back to stop at later. */
function onClick(event: MouseEvent): void {
  const link = event.target instanceof Element && event.target.closest("a[href]");
  if (!(link instanceof HTMLAnchorElement) || link.target || link.hasAttribute("download")) return;
  if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  event.stopPropagation();
  const isHere = link.hash && link.pathname === location.pathname && link.host === location.host;
  const place = isHere && document.getElementById(decodeAddress(link.hash.slice(1)));
  if (place) place.scrollIntoView();
  else leaveEntry(link);
}
