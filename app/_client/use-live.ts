import { useEffect, useEffectEvent, useState } from "react";

/** `open` is the stream starting or coming back, after which anything may have changed. */
export type Pulse = "open" | "change" | "beat";

const REOPEN_MS = 3000;

/**
 * Follows a stream of the server's events, and tells whether it is connected. `onPulse` never overlaps
 * itself, and rests for `restMs` between calls. A hidden tab lets go of its stream, since a browser
 * has only six connections to a plain HTTP server.
 */
export function useLive(
  path: string,
  onPulse: (pulse: Pulse) => Promise<unknown> | void,
  restMs = 0,
): boolean {
  const [connected, setConnected] = useState(true);
  const handle = useEffectEvent(onPulse);

  useEffect(() => {
    let source: EventSource | undefined;
    let reopening: ReturnType<typeof setTimeout> | undefined;
    let [due, isBusy]: [Pulse | undefined, boolean] = [undefined, false];

    async function pulse(latest: Pulse): Promise<void> {
      if (due !== "change") due = latest;
      if (isBusy) return;
      isBusy = true;
      while (due) {
        const now: Pulse = due;
        due = undefined;
        // A failure is made good by the next pulse.
        await Promise.resolve(handle(now)).catch(() => {});
        await new Promise((resolve) => setTimeout(resolve, restMs));
      }
      isBusy = false;
    }

    function follow(): void {
      source?.close();
      clearTimeout(reopening);
      if (document.hidden) return;
      const opened = (source = new EventSource(path));
      opened.onmessage = ({ data }) => void pulse(data as Pulse);
      opened.onopen = () => {
        setConnected(true);
        void pulse("open");
      };
      opened.onerror = () => {
        setConnected(false);
        // The browser gives up for good on a proxy's error page.
        if (opened.readyState === EventSource.CLOSED) reopening = setTimeout(follow, REOPEN_MS);
      };
    }

    follow();
    document.addEventListener("visibilitychange", follow);
    return () => {
      document.removeEventListener("visibilitychange", follow);
      source?.close();
      clearTimeout(reopening);
      due = undefined;
    };
  }, [path, restMs]);
  return connected;
}
