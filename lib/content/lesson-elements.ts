import type { Nodes } from "mdast";
import { attribute, type Element, idOf, isElement } from "./mdx-nodes";

const ELEMENTS = ["Exercise", "Quiz", "Callout", "Tabs", "Tab"];
const CALLOUT_KINDS = ["note", "warning"];

interface Exercises {
  available: string[];
  placed: string[];
}

/** What is wrong with an element that an author wrote, if anything. It notes the exercises placed. */
export function checkElement(
  node: Element,
  parent: Nodes | undefined,
  exercises: Exercises,
): string | undefined {
  const name = node.name ?? "";
  const meant = ELEMENTS.find((each) => each !== name && each.toLowerCase() === name.toLowerCase());
  if (meant) return `<${name}> is not known. Write it as <${meant}>.`;
  if (!/^[A-Z]/.test(name)) return undefined;
  if (!ELEMENTS.includes(name)) {
    const known = ELEMENTS.map((each) => `<${each}>`).join(", ");
    return `<${name}> is not known. Use one of ${known}, or put it in backticks.`;
  }
  if (name === "Exercise") return placeExercise(idOf(node), exercises);
  if (name === "Callout") {
    const kind = attribute(node, "kind") ?? "note";
    if (!CALLOUT_KINDS.includes(kind)) return `A callout cannot be "${kind}". Use note or warning.`;
  }
  if (name === "Tabs" && !(node.children.length && node.children.every(isTab))) {
    return '<Tabs> holds only <Tab title="…"> elements. Give each tag a line of its own.';
  }
  if (name === "Tab" && !(parent && isElement(parent, "Tabs") && attribute(node, "title"))) {
    return 'Put this tab inside <Tabs>, and give it a title, as in <Tab title="Before">.';
  }
  return undefined;
}

function isTab(node: Nodes): boolean {
  return isElement(node, "Tab");
}

function placeExercise(id: string, { available, placed }: Exercises): string | undefined {
  if (placed.includes(id)) return `The exercise "${id}" is placed twice. Remove one of the two.`;
  if (!available.includes(id)) {
    const others = available.length ? `, or use one of: ${available.join(", ")}` : "";
    return `There is no exercise "${id}". Create ${id || "ID"}/exercise.yaml beside the lesson${others}.`;
  }
  placed.push(id);
  return undefined;
}
