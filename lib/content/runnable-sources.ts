import type { Nodes } from "mdast";
import { lessonFile } from "./catalog";
import type { CompiledLesson } from "./compile-lesson";
import { exerciseKey, LATELY_MS, type Library } from "./library";
import { isElement } from "./mdx-nodes";
import { parseLesson } from "./parse-lesson";
import { splitQuiz } from "./quiz";
import { snippetJob } from "./snippet";

/** A compiled lesson is kept for as long as its text is the same. */
const snippets = new WeakMap<CompiledLesson, string[]>();

/**
 * The code that a lesson's page shows and can run: its snippets and its exercises' starters. What is
 * unknown or broken has none.
 */
export async function runnableSources(library: Library, key: string): Promise<string[]> {
  const place = await library.find(key);
  const compiled = await (place && library.compile(place.lesson).catch(() => undefined));
  if (!place || !compiled) return [];
  const { course, lesson } = place;
  const file = lessonFile(lesson);
  if (!snippets.has(compiled))
    snippets.set(compiled, snippetsIn(parseLesson(lesson.text, file), file));

  const exercises = await Promise.all(
    compiled.exercises.map((id) =>
      library.exercise(exerciseKey(course, lesson, id), LATELY_MS).catch(() => undefined),
    ),
  );
  const starters = exercises
    .flatMap((exercise) => Object.entries(exercise?.starter ?? {}))
    .flatMap(([path, text]) => (path.endsWith(".ts") ? [text] : []));
  return [...snippets.get(compiled)!, ...starters];
}

function snippetsIn(node: Nodes, file: string): string[] {
  if (node.type === "code")
    return Object.values(snippetJob(`${node.value}\n`, node.meta ?? "")?.files ?? {});
  // The explanation of a quiz's choice would give its answer away.
  const shown = isElement(node, "Quiz") ? splitQuiz(node, file).shown : node;
  return "children" in shown ? shown.children.flatMap((child) => snippetsIn(child, file)) : [];
}
