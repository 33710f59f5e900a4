import type { Nodes, RootContent } from "mdast";

export type Element = Extract<RootContent, { type: "mdxJsxFlowElement" | "mdxJsxTextElement" }>;

export function isElement(node: Nodes, name?: string): node is Element {
  const isJsx = node.type === "mdxJsxFlowElement" || node.type === "mdxJsxTextElement";
  return isJsx && (name === undefined || node.name === name);
}

/** Nothing, unless it is given as plain text in quotes. */
export function attribute(node: Element, name: string): string | undefined {
  const found = node.attributes.find((each) => "name" in each && each.name === name);
  return typeof found?.value === "string" ? found.value : undefined;
}

export function element(
  name: string,
  props: Record<string, string>,
  children: RootContent[] = [],
): RootContent {
  const attributes = Object.entries(props).map(([key, value]) => ({
    type: "mdxJsxAttribute" as const,
    name: key,
    value,
  }));
  return { type: "mdxJsxFlowElement", name, attributes, children } as RootContent;
}

export function lineOf(node: Nodes): number {
  return node.position?.start.line ?? 1;
}

export function idOf(node: Element): string {
  return attribute(node, "id")?.normalize() ?? "";
}
