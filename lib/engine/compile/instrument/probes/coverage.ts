import type { AnyNode } from "acorn";
import type { Context } from "../context";

/** Gives an expression that counts, or "" where nothing is counted. */
function counter(cx: Context, node: AnyNode, branch?: number): string {
  const { probes, counters, covered } = cx.tables;
  const line = probes.coverage && cx.isVisible ? cx.source.lineOf(node) : 0;
  if (line === 0) return "";
  const file = cx.source.path;
  const number =
    counters.push({ file, line, branch, ...(!covered.has(file) && { unreported: true }) }) - 1;
  return `${cx.name("c")}[${number}]++`;
}

export function countStatement(cx: Context, node: AnyNode): string {
  return `${counter(cx, node)};`;
}

/** One counting expression for each way that a branch can go. */
export function countBranch(cx: Context, node: AnyNode, ways: number): string[] {
  const first = cx.tables.counters.length;
  return Array.from({ length: ways }, () => counter(cx, node, first));
}
