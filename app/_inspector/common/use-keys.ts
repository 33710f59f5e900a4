import { useEffect, useEffectEvent } from "react";

/**
 * Hears keys ahead of Monaco and the browser, wherever the focus is, while the calling view is in
 * sight. `handle` tells whether it took the key.
 */
export function useKeys(handle: (event: KeyboardEvent, typing: boolean) => boolean): void {
  const heard = useEffectEvent((event: KeyboardEvent) => {
    // Beside the inspector, the lesson keeps its own keys.
    if (event.target instanceof Element && event.target.closest("[data-lesson-text]")) return;
    if (!handle(event, isTyping(event.target))) return;
    event.preventDefault();
    event.stopPropagation();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => heard(event);
    addEventListener("keydown", listener, true);
    return () => removeEventListener("keydown", listener, true);
  }, []);
}

/** The read-only code has a text area too, but its search box is the only part to type in. */
function isTyping(target: EventTarget | null): boolean {
  return target instanceof Element && target.matches("input:not([type=range]), .find-widget *");
}
