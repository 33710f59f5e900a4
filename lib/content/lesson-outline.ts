import Slugger from "github-slugger";
import type { Code, Nodes, Root } from "mdast";
import { toString } from "mdast-util-to-string";
import { SKIP, visit } from "unist-util-visit";
import { attribute, idOf, isElement, lineOf } from "./mdx-nodes";

export interface Section {
  /** Both are empty for the text before the first heading. */
  heading: string;
  anchor: string;
  /** Its prose, without code blocks or the answers of quizzes. */
  text: string;
  /** Its code blocks, but for those of quizzes. */
  code: string;
}

export interface Reference {
  address: string;
  line: number;
}

/** What a lesson holds, found without compiling it. */
export interface LessonOutline {
  sections: Section[];
  quizIds: string[];
  /** Those that the text places, in its order. */
  exerciseIds: string[];
  fences: Code[];
  links: Reference[];
  images: Reference[];
}

export function outlineLesson(tree: Root): LessonOutline {
  const outline: LessonOutline = {
    sections: sectionsOf(tree),
    quizIds: [],
    exerciseIds: [],
    fences: [],
    links: [],
    images: [],
  };
  const definitions = definitionsOf(tree);
  visit(tree, (node) => {
    const add = (list: Reference[], address: string | undefined): void => {
      if (address !== undefined) list.push({ address, line: lineOf(node) });
    };
    if (node.type === "code") outline.fences.push(node);
    else if (node.type === "link") add(outline.links, node.url);
    else if (node.type === "image") add(outline.images, node.url);
    else if (node.type === "linkReference") add(outline.links, definitions.get(node.identifier));
    else if (node.type === "imageReference") add(outline.images, definitions.get(node.identifier));
    else if (!isElement(node)) return;
    else if (node.name === "a") add(outline.links, attribute(node, "href"));
    else if (node.name === "img") add(outline.images, attribute(node, "src"));
    else if (node.name === "Quiz") outline.quizIds.push(idOf(node));
    else if (node.name === "Exercise") outline.exerciseIds.push(idOf(node));
  });
  return outline;
}

/** The addresses of `[text][name]` and `![text][name]`, by name. */
export function definitionsOf(tree: Root): Map<string, string> {
  const definitions = new Map<string, string>();
  visit(tree, "definition", ({ identifier, url }) => void definitions.set(identifier, url));
  return definitions;
}

function sectionsOf(tree: Root): Section[] {
  const slugger = new Slugger();
  const sections: Section[] = [{ heading: "", anchor: "", text: "", code: "" }];
  visit(tree, (node: Nodes) => {
    if (node.type === "heading") {
      const heading = toString(node);
      sections.push({ heading, anchor: slugger.slug(heading), text: "", code: "" });
    } else if (node.type === "paragraph" || node.type === "tableCell") {
      sections.at(-1)!.text += `${proseOf(node).replaceAll("\n", " ")} `;
    } else if (node.type === "code") {
      sections.at(-1)!.code += `${node.value}\n`;
    } else if (!isElement(node, "Quiz")) return undefined;
    return SKIP;
  });
  return sections;
}

/** What stands in braces is code or the author's comment, and no reader sees it. */
function proseOf(node: Nodes): string {
  if (node.type === "mdxTextExpression") return "";
  return "children" in node ? node.children.map(proseOf).join("") : toString(node);
}
