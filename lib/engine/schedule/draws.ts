import type { ForcedDraw } from "../token";

/** One call of `Math.random`. */
export interface Draw {
  task: number;
  site: number;
  /** From 0 up to 1. */
  value: number;
  virtualMs: number;
  /** How many timers had been set by then, and how many decisions made. */
  timers: number;
  decisions: number;
}

export interface SetTimer {
  /** A hash of the calls that set it. */
  origin: number;
  setAt: number;
  delay: number;
  due: number;
}

/** A forced draw is a whole number below this, so that it fits a register and a token. */
export const DRAW_RANGE = 2 ** 31;

/** The first random numbers and timers of a schedule, from which a search steers later ones. */
export class Draws {
  readonly drawn: Draw[] = [];
  readonly timers: SetTimer[] = [];

  constructor(private readonly wanted: readonly ForcedDraw[] = []) {}

  /** Those that the schedule came to. */
  get forced(): ForcedDraw[] {
    return this.wanted.filter(({ index }) => index < this.drawn.length);
  }

  /** Gives what is to be drawn in place of `seeded`, or -1 to keep that. */
  draw(seeded: number, place: Omit<Draw, "value" | "timers">): number {
    const { drawn, timers } = this;
    const forced = this.wanted.find(({ index }) => index === drawn.length)?.word;
    const value = (forced ?? seeded) / DRAW_RANGE;
    drawn.push({ ...place, value, timers: timers.length });
    return forced ?? -1;
  }
}
