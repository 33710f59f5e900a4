import { flushSync } from "react-dom";

/** Scrolls the lesson to a heading or a statement. With `focus`, the keyboard goes there too. */
export function goTo(id: string, focus = true): void {
  const target = document.getElementById(id);
  if (!target) return;
  // One within a closed tab has no place on the page until that is opened.
  const panel = target.closest<HTMLElement>("[data-tab][hidden]");
  const tab = panel?.parentElement!.querySelectorAll("button")[Number(panel.dataset.tab)];
  if (tab) flushSync(() => tab.click());
  target.scrollIntoView();
  if (!focus) return;
  target.tabIndex = -1;
  target.focus({ preventScroll: true });
}
