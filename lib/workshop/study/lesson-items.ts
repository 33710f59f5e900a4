import { toString } from "mdast-util-to-string";
import { SKIP, visit } from "unist-util-visit";
import { type LessonEntry, lessonFile } from "../../content/catalog";
import type { LessonOutline } from "../../content/lesson-outline";
import type { Library } from "../../content/library";
import { idOf, isElement } from "../../content/mdx-nodes";
import { parseLesson } from "../../content/parse-lesson";
import type { LessonItem } from "../protocol";

/** An outline lasts as long as its lesson's text, and so do these. */
const placed = new WeakMap<LessonOutline, LessonItem[]>();

/** All that there is to do in a lesson, in the order of its text. */
export async function lessonItems(library: Library, lesson: LessonEntry): Promise<LessonItem[]> {
  const outline = library.outline(lesson);
  if (!placed.has(outline)) placed.set(outline, findItems(lesson, outline));
  const inText = placed.get(outline)!;
  const unplaced = lesson.exercises
    .filter(({ id }) => !outline.exerciseIds.includes(id))
    .map(({ id }): LessonItem => ({ kind: "exercise", id, title: "", anchor: "" }));
  const items = [...inText, ...unplaced].map(async (item) => {
    if (item.kind === "quiz") return item;
    const folder = lesson.exercises.find(({ id }) => id === item.id);
    return folder ? { ...item, title: await library.exerciseTitle(folder) } : [];
  });
  return (await Promise.all(items)).flat();
}

function findItems(lesson: LessonEntry, outline: LessonOutline): LessonItem[] {
  const items: LessonItem[] = [];
  // A lesson that does not parse has an empty outline.
  if (outline.quizIds.length + outline.exerciseIds.length === 0) return items;
  let section = 0;
  visit(parseLesson(lesson.text, lessonFile(lesson)), (node) => {
    if (node.type === "heading") section++;
    if (!isElement(node)) return undefined;
    const place = { id: idOf(node), anchor: outline.sections[section]?.anchor ?? "" };
    if (node.name === "Exercise") items.push({ ...place, kind: "exercise", title: "" });
    if (node.name !== "Quiz") return undefined;
    const question = node.children.find(({ type }) => type === "paragraph");
    items.push({ ...place, kind: "quiz", title: toString(question).replace(/\s+/g, " ") });
    return SKIP;
  });
  return items;
}
