/**
 * Picks the rows of a story by walking back from the failure along dependences.
 *
 * Follows dynamic slicing: Korel and Laski, "Dynamic Program Slicing", 1988.
 *
 * Departures: a whole slice is far too long to read, so each dependence has a cost, and the rows
 * that are cheapest to reach are taken first, as in Dijkstra's search. A line costs more each time
 * that it is taken, so a loop cannot fill the story. Some dependences point forwards, to the step
 * that undid or prevented something.
 *
 * Invariant: the pinned rows are all taken, whatever the limits.
 */
import type { Call } from "./call";
import type { Dependence, Dependences } from "./dependences";
import type { Row } from "./rows";

export interface Limits {
  rows: number;
  /** The timers do not count. */
  strands: number;
  cost: number;
}

const REPEAT_IN_STRAND = 1.25;
const REPEAT_ELSEWHERE = 0.25;

/** Gives the rows that were taken, each with its cost. */
export function slice(
  dependences: Dependences,
  pinned: [Row, number][],
  seeds: Dependence[],
  limits: Limits,
): Map<Row, number> {
  const taken = new Map<Row, number>();
  const strands = new Set<Call>();
  const reached = new Map<Row, number>();

  const reach = ([row, cost]: Dependence, from = 0): void => {
    if (row && !taken.has(row))
      reached.set(row, Math.min(reached.get(row) ?? Infinity, from + cost));
  };
  const take = (row: Row, cost: number): void => {
    taken.set(row, cost);
    reached.delete(row);
    if (row.task !== 0) strands.add(row.strand);
    for (const dependence of dependences.of(row)) reach(dependence, cost);
  };
  const repeats = ({ site, strand }: Row): number => {
    let cost = 0;
    for (const other of taken.keys()) {
      if (!site || other.site !== site) continue;
      cost += other.strand === strand ? REPEAT_IN_STRAND : REPEAT_ELSEWHERE;
    }
    return cost;
  };

  for (const seed of seeds) reach(seed);
  for (const [row, cost] of pinned) if (!taken.has(row)) take(row, cost);
  while (taken.size < limits.rows) {
    let best: Row | undefined;
    let least = limits.cost;
    for (const [row, distance] of reached) {
      if (strands.size >= limits.strands && row.task !== 0 && !strands.has(row.strand)) continue;
      const cost = distance + repeats(row);
      if (cost < least || (cost === least && row.index > (best?.index ?? -1)))
        [best, least] = [row, cost];
    }
    if (!best) break;
    take(best, least);
  }
  return taken;
}

/** Adds, between two rows of a strand that another's row parts, the row at which it lost control. */
export function withGaps(chosen: Row[], most: number): Row[] {
  const rows = chosen.toSorted((a, b) => a.index - b.index);
  const gaps: Row[] = [];
  rows.forEach((row, at) => {
    const resumed = rows.find((other, later) => later > at && other.strand === row.strand);
    if (!resumed || resumed === rows[at + 1]) return;
    let gap: Row | undefined;
    for (
      let other: Row | undefined = row;
      other && other.index < rows[at + 1].index;
      other = other.next
    ) {
      const last = other.steps.at(-1);
      if (other.preempted || last?.kind === "await" || (last?.blocked && other.isShared))
        gap = other;
    }
    if (gap && gap !== row) gaps.push(gap);
  });
  return [...rows, ...gaps.slice(-most)].sort((a, b) => a.index - b.index);
}
