/** Works out which random numbers become delays, by comparing schedules that drew other ones. */
import type { Draw, Draws } from "../../schedule/draws";

/** A timer whose delay is `least + range * value` for the value of some draw. */
export interface Delay {
  timer: number;
  least: number;
  range: number;
}

/** The timer is one of this many that are set after the draw. */
const MAX_LAG = 12;
const MIN_POINTS = 4;
/** In milliseconds. Delays are often rounded. */
const TOLERANCE = 1.01;

type Point = [value: number, delay: number];

/** Gives nothing if the draw `index` of `draws` is no delay, as far as `others` show. */
export function delayOf(draws: Draws, index: number, others: Draws[]): Delay | undefined {
  const { task, site, timers } = draws.drawn[index];
  const isHere = (draw: Draw): boolean => draw.task === task && draw.site === site;
  const visit = draws.drawn.slice(0, index).filter(isHere).length;
  const alike = others.map(({ drawn }) => drawn.filter(isHere).at(visit));
  for (let lag = 0; lag < MAX_LAG && timers + lag < draws.timers.length; lag++) {
    const points = alike.flatMap((draw, at): Point[] => {
      const timer = draw && others[at].timers.at(draw.timers + lag);
      return timer ? [[draw.value, timer.delay]] : [];
    });
    const line = lineThrough(points);
    if (line) return { timer: timers + lag, ...line };
  }
  return undefined;
}

/** By least squares, and only if it rises or falls and every point is on it. */
function lineThrough(points: Point[]): Omit<Delay, "timer"> | undefined {
  if (new Set(points.map(([, delay]) => delay)).size < MIN_POINTS) return undefined;
  const mean = (of: (point: Point) => number): number =>
    points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const [x, y] = [mean(([value]) => value), mean(([, delay]) => delay)];
  const range =
    mean(([value, delay]) => (value - x) * (delay - y)) /
    mean(([value]) => (value - x) * (value - x));
  const least = y - range * x;
  const fits = points.every(
    ([value, delay]) => Math.abs(least + range * value - delay) < TOLERANCE,
  );
  return fits ? { least, range } : undefined;
}
