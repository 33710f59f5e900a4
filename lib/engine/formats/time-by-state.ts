import type { Instant, Lane, Span } from "../views/timeline";

export type Axis = keyof Instant;

export interface TimeByState extends Record<Span["state"], number> {
  /** The longest that it was runnable at a stretch: its worst scheduler latency. */
  worstLatency: number;
  /** What it was blocked on, longest first. */
  reasons: { reason: string; time: number }[];
}

/** In steps or in virtual milliseconds, as `axis` says. */
export function timeByState({ spans }: Lane, axis: Axis): TimeByState {
  const sums = { running: 0, runnable: 0, blocked: 0, worstLatency: 0 };
  const reasons = new Map<string, number>();
  for (const { state, from, to, reason = "other" } of spans) {
    const time = to[axis] - from[axis];
    sums[state] += time;
    if (state === "runnable") sums.worstLatency = Math.max(sums.worstLatency, time);
    if (state === "blocked") reasons.set(reason, (reasons.get(reason) ?? 0) + time);
  }
  return {
    ...sums,
    reasons: [...reasons]
      .map(([reason, time]) => ({ reason, time }))
      .sort((a, b) => b.time - a.time),
  };
}
