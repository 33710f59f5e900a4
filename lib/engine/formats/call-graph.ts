import type { Profile } from "../views/profiles";
import { type Cost, topFunctions } from "./costs";

export interface CallGraph {
  nodes: Cost[];
  /** Heaviest first. */
  edges: CallEdge[];
  /** How many cheaper functions are left out. */
  omitted: number;
}

export interface CallEdge {
  /** Indexes into `nodes`. They are equal for a function that calls itself. */
  caller: number;
  callee: number;
  value: number;
  /** Some of it goes through functions that are left out. */
  indirect: boolean;
}

/** The costliest functions and the calls between them. A sample counts once on an edge. */
export function callGraph(profile: Profile, type: number, mostNodes: number): CallGraph {
  const all = topFunctions(profile, type);
  // Counting flat cost again keeps a hot leaf ahead of the wrappers that only pass cost on.
  const weight = ({ flat, cumulative }: Cost): number => Math.abs(cumulative) + 2 * Math.abs(flat);
  const nodes = all.sort((a, b) => weight(b) - weight(a)).slice(0, mostNodes);
  const indexes = new Map(nodes.map(({ name }, index) => [name, index]));
  const nodeOfFrame = profile.frames.map(({ name }) => indexes.get(name));
  const edges = new Map<number, CallEdge>();
  for (const { stack, values } of profile.samples) {
    if (values[type] === 0) continue;
    const counted = new Set<CallEdge>();
    let callee: number | undefined;
    let skipped = false;
    for (const frame of stack) {
      const caller = nodeOfFrame[frame];
      if (caller !== undefined && callee !== undefined) {
        const key = caller * nodes.length + callee;
        const edge = edges.get(key) ?? { caller, callee, value: 0, indirect: false };
        if (!counted.has(edge)) edge.value += values[type];
        edge.indirect ||= skipped;
        edges.set(key, edge);
        counted.add(edge);
      }
      skipped = caller === undefined;
      callee = caller ?? callee;
    }
  }
  return {
    nodes,
    edges: [...edges.values()].sort((a, b) => Math.abs(b.value) - Math.abs(a.value)),
    omitted: all.length - nodes.length,
  };
}
