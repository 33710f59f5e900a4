import type { Frame } from "../report";
import type { Profile } from "../views/profiles";

/** A function, as reached by one path of calls. */
export interface FlameNode {
  name: string;
  /** Where its heaviest sample was. The root has none. */
  frame?: Frame;
  self: number;
  total: number;
  parent?: FlameNode;
  /** Widest first. */
  children: FlameNode[];
}

/** A width cannot be negative, so the negative samples of a difference are left out. */
export function flameTree(profile: Profile, type: number): FlameNode {
  const root: FlameNode = { name: "all", self: 0, total: 0, children: [] };
  // Most nodes have one child, and a map for each would double the tree's memory.
  const branches = new Map<FlameNode, Map<string, FlameNode>>();

  function childOf(parent: FlameNode, frame: Frame): FlameNode {
    const { name } = frame;
    if (parent.children[0]?.name === name) return parent.children[0];
    const known = branches.get(parent)?.get(name);
    if (known) return known;
    const child: FlameNode = { name, frame, self: 0, total: 0, parent, children: [] };
    if (parent.children.length === 0) parent.children = [child];
    else {
      parent.children.push(child);
      branches.set(parent, (branches.get(parent) ?? new Map()).set(name, child));
    }
    return child;
  }

  const heaviestFirst = profile.samples
    .filter(({ values }) => values[type] > 0)
    .sort((a, b) => b.values[type] - a.values[type]);
  for (const { stack, values } of heaviestFirst) {
    let node = root;
    root.total += values[type];
    for (let depth = stack.length - 1; depth >= 0; depth--) {
      node = childOf(node, profile.frames[stack[depth]]);
      node.total += values[type];
    }
    node.self += values[type];
  }
  for (const { children } of branches.keys()) children.sort((a, b) => b.total - a.total);
  return root;
}

/** From the root down to the node. */
export function pathTo(node: FlameNode): FlameNode[] {
  const path = [];
  for (let each: FlameNode | undefined = node; each; each = each.parent) path.push(each);
  return path.reverse();
}
