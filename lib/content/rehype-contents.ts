import type { Element, Root, RootContent } from "hast";
import { toString } from "mdast-util-to-string";
import { SKIP, visit } from "unist-util-visit";
import { type Element as JsxElement, idOf } from "./mdx-nodes";

/** A line of a lesson's outline: a heading, by its anchor, or an exercise, by its id. */
export type ContentsEntry =
  { anchor: string; title: string; nested: boolean } | { exercise: string };

/** Fills `contents` in the order of the text. It runs once the headings have their anchors. */
export function rehypeContents(contents: ContentsEntry[]): (tree: Root) => void {
  // Only those at the top: one within a tab, a quiz or a statement is no section of the lesson.
  const isSection = (node: Element, parent: unknown, tree: Root): boolean =>
    parent === tree && /^h[1-3]$/.test(node.tagName) && !!node.properties.id;

  return (tree) =>
    visit(tree, (node: Root | RootContent, _, parent) => {
      if (node.type === "element" && isSection(node, parent, tree)) {
        const anchor = String(node.properties.id);
        contents.push({ anchor, title: toString(node), nested: node.tagName === "h3" });
        return SKIP;
      }
      if ("name" in node && node.name === "Exercise")
        contents.push({ exercise: idOf(node as unknown as JsxElement) });
      return undefined;
    });
}
