import type { Code, Parent, Root, RootContent } from "mdast";
import { visit } from "unist-util-visit";
import { ContentError } from "./content-error";
import { highlight } from "./highlight";
import { snippetJob } from "./snippet";

type Element = Extract<RootContent, { type: "mdxJsxFlowElement" | "mdxJsxTextElement" }>;

const CALLOUT_KINDS = ["note", "warning"];

export interface LessonContext {
  file: string;
  /** The ids of the exercise folders beside the lesson. */
  available: string[];
  /** Filled with the same ids, in the order that the lesson places them. */
  placed: string[];
}

/** Checks a lesson's elements, and turns its fences into `<CodeBlock>` and `<Snippet>`. */
export function remarkLesson(context: LessonContext): (tree: Root) => Promise<void> {
  return async (tree) => {
    const fences: [Code, Parent, number][] = [];
    visit(tree, (node, index, parent) => {
      if (node.type === "code") fences.push([node, parent!, index!]);
      if (node.type !== "mdxJsxFlowElement" && node.type !== "mdxJsxTextElement") return;
      const problem = checkElement(node, context);
      if (problem) throw new ContentError(context.file, problem, node.position?.start.line);
    });
    for (const [fence, parent, index] of fences) {
      parent.children[index] = await fenceElement(fence, context.file);
    }
    for (const id of context.available.filter((each) => !context.placed.includes(each))) {
      tree.children.push(element("Exercise", { id }));
      context.placed.push(id);
    }
  };
}

function checkElement(node: Element, { available, placed }: LessonContext): string | undefined {
  if (node.name === "Exercise") {
    const id = attribute(node, "id")?.normalize() ?? "";
    if (placed.includes(id)) return `The exercise "${id}" is placed twice. Remove one of the two.`;
    if (!available.includes(id)) {
      const others = available.length ? `, or use one of: ${available.join(", ")}` : "";
      return `There is no exercise "${id}". Create ${id || "ID"}/exercise.yaml beside the lesson${others}.`;
    }
    placed.push(id);
  } else if (node.name === "Callout") {
    const kind = attribute(node, "kind") ?? "note";
    if (!CALLOUT_KINDS.includes(kind)) return `A callout cannot be "${kind}". Use note or warning.`;
  } else if (/^[A-Z]/.test(node.name ?? "")) {
    return `<${node.name}> is not known. Use <Exercise> or <Callout>, or put it in backticks.`;
  }
  return undefined;
}

async function fenceElement(fence: Code, file: string): Promise<RootContent> {
  const language = fence.lang ?? "text";
  const lines = JSON.stringify(await highlight(fence.value, language));
  try {
    const job = snippetJob(`${fence.value}\n`, fence.meta ?? "");
    if (!job) return element("CodeBlock", { language, lines });
    if (!["ts", "typescript"].includes(language)) {
      throw new RangeError('Only TypeScript can run. Mark the block "ts run", or remove "run".');
    }
    return element("Snippet", { job: JSON.stringify(job), lines });
  } catch (error) {
    throw new ContentError(file, (error as Error).message, fence.position?.start.line);
  }
}

function attribute(node: Element, name: string): string | undefined {
  const found = node.attributes.find((each) => "name" in each && each.name === name);
  return typeof found?.value === "string" ? found.value : undefined;
}

function element(name: string, props: Record<string, string>): RootContent {
  const attributes = Object.entries(props).map(([key, value]) => ({
    type: "mdxJsxAttribute" as const,
    name: key,
    value,
  }));
  return { type: "mdxJsxFlowElement", name, attributes, children: [] };
}
