import type { AnyNode, Function as FunctionNode, VariableDeclaration } from "acorn";
import type { Variable } from "eslint-scope";
import { childrenOf, isFunction } from "../syntax";

/**
 * QuickJS keeps a local alive until its function returns. A task that is preempted after it has
 * given back its place in a pool would still hold its buffer, and miss a memory budget that it
 * keeps in any other engine. So an async function's locals are cleared once it has neither a use
 * of them nor an `await` left in their scope.
 */
export class Releases {
  private readonly byStatement = new Map<AnyNode, string[]>();
  private readonly cleared = new Set<unknown>();
  private readonly lastAwaits = new Map<AnyNode, number>();

  /** Only for a variable that no closure captures. */
  consider({ name, defs: [definition], references, scope }: Variable): void {
    const owner = scope.variableScope.block as AnyNode;
    const block = scope.block as AnyNode;
    if (!("async" in owner && owner.async) || !/Function|^Block|^ForOf/.test(block.type)) return;
    if (definition?.type !== "Variable" && definition?.type !== "Parameter") return;
    const declaration = definition.type === "Variable" ? definition.parent : null;
    if (declaration?.kind === "var") return;

    const body = block.type === "BlockStatement" ? block : (block as FunctionNode).body;
    const uses = [definition.name, ...references.map(({ identifier }) => identifier)] as AnyNode[];
    const last = uses.reduce((end, { start }) => Math.max(end, start), this.lastAwait(body));
    const path = statementsAround(body, last);
    const misassigned =
      declaration?.kind === "const" && references.some((use) => use.isWrite() && !use.init);
    if (path.length === 0 || misassigned) return;
    // The outermost too, for a run that takes another branch.
    for (const statement of new Set([path[0], path[path.length - 1]])) {
      this.byStatement.set(statement, [...this.after(statement), name]);
    }
    this.cleared.add(declaration);
  }

  after(statement: AnyNode): string[] {
    return this.byStatement.get(statement) ?? [];
  }

  kindOf(declaration: VariableDeclaration): string {
    return this.cleared.has(declaration) ? "let" : declaration.kind;
  }

  private lastAwait(node: AnyNode): number {
    let last = this.lastAwaits.get(node);
    if (last !== undefined) return last;
    const waits = node.type === "AwaitExpression" || node.type === "YieldExpression";
    last = waits || (node.type === "ForOfStatement" && node.await) ? node.start : -1;
    if (!isFunction(node) && node.type !== "FunctionDeclaration") {
      for (const child of childrenOf(node)) last = Math.max(last, this.lastAwait(child));
    }
    this.lastAwaits.set(node, last);
    return last;
  }
}

/** The statements of blocks that hold an offset, outermost first, as far as the first loop. */
function statementsAround(node: AnyNode, offset: number): AnyNode[] {
  if (!/^(Block|If|Try|Labeled)Statement$|^CatchClause$/.test(node.type)) return [];
  const child = childrenOf(node).find(({ start, end }) => start <= offset && offset < end);
  if (!child) return [];
  return [...(node.type === "BlockStatement" ? [child] : []), ...statementsAround(child, offset)];
}
