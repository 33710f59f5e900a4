import { toHtml } from "hast-util-to-html";
import type { List, RootContent } from "mdast";
import { toHast } from "mdast-util-to-hast";
import { ContentError } from "./content-error";
import { element, type Element, idOf, lineOf } from "./mdx-nodes";

/** What only the server knows of a quiz. */
export interface Quiz {
  id: string;
  choices: { correct: boolean; explanationHtml: string }[];
}

/** Parts a `<Quiz>` into its answers, and an element for the page that gives none of them away. */
export function splitQuiz(node: Element, file: string): { quiz: Quiz; shown: RootContent } {
  const fault = (problem: string, at: RootContent = node): ContentError =>
    new ContentError(file, problem, lineOf(at));
  const id = idOf(node);
  if (!/^[\p{L}\p{N}_-]{1,64}$/u.test(id)) {
    throw fault('A quiz needs an id of letters, digits and dashes, as in <Quiz id="who-closes">.');
  }
  const question = [...node.children] as RootContent[];
  const list = question.pop();
  if (list?.type !== "list" || list.children.length < 2 || question.length === 0) {
    throw fault(
      'A quiz is a question and then a list of two or more choices, each starting "- [ ]" or ' +
        '"- [x]". Leave an empty line before the list, and indent each explanation by two spaces.',
    );
  }
  const choices = list.children.map((item) => {
    if (typeof item.checked !== "boolean") {
      throw fault('Start this choice with "- [x]" if it is right, and else "- [ ]".', item);
    }
    const quoted = item.children.flatMap((part) =>
      part.type === "blockquote" ? part.children : [],
    );
    const explanationHtml = toHtml(toHast({ type: "root", children: quoted }));
    return { correct: item.checked, explanationHtml };
  });
  const right = choices.filter(({ correct }) => correct).length;
  if (right === 0) throw fault('No choice of this quiz is right. Mark one "- [x]".', list);

  const props = { id, kind: right > 1 ? "many" : "one" };
  const shown = element("Quiz", props, [element("QuizQuestion", {}, question), ...labels(list)]);
  return { quiz: { id, choices }, shown };
}

function labels(list: List): RootContent[] {
  return list.children.map((item, index) =>
    element(
      "QuizChoice",
      { index: String(index) },
      item.children.filter(({ type }) => type !== "blockquote"),
    ),
  );
}
