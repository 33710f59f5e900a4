import type { BrowserContext } from "@playwright/test";

/**
 * `test("…", MONACO, …)` gets the editor that a new visitor gets. Other tests get the plain one,
 * since Monaco and its type checker take seconds to start.
 */
export const MONACO = { tag: "@monaco" };

/** As for a student who has ticked "Plain editor" before. The test can still untick it. */
export function preferPlainEditor(context: BrowserContext) {
  return context.addInitScript(() => {
    if (location.protocol.startsWith("http")) localStorage["interleave:plain-editor"] ??= "true";
  });
}
