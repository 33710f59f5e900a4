import type { editor, languages } from "monaco-editor/editor.js";
import type { Fix } from "@/lib/engine/compile/slips/slip";
import { importEdit } from "./import-edit";
import type { Monaco } from "./load-monaco";
import { diagnosesOf, markerOf, rangeOf } from "./type-problems";

/** Offers the cure of each slip on the cursor's line. TypeScript adds its own fixes for other errors. */
export function quickFixes(monaco: Monaco): languages.CodeActionProvider {
  return {
    provideCodeActions(model, { startLineNumber, endLineNumber }) {
      const actions = diagnosesOf(model).flatMap((slip) => {
        const range = rangeOf(model, slip);
        if (range.startLineNumber > endLineNumber || range.endLineNumber < startLineNumber)
          return [];
        const marker = markerOf(monaco, model, slip);
        return (slip.fixes ?? []).map((fix, at) => ({
          title: fix.title,
          kind: "quickfix",
          isPreferred: at === 0,
          diagnostics: [marker],
          edit: { edits: editsOf(model, fix) },
        }));
      });
      // A name that is used twice on a line needs one import.
      const unique = actions.filter(
        ({ edit }, at) => at === actions.findIndex((each) => isSame(each.edit, edit)),
      );
      return { actions: unique, dispose() {} };
    },
  };
}

function isSame(a: languages.WorkspaceEdit, b: languages.WorkspaceEdit): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

function editsOf(model: editor.ITextModel, { edit, needs }: Fix): languages.IWorkspaceTextEdit[] {
  const imported = needs && importEdit(model.getValue(), needs);
  const changes = [imported && { ...imported, start: imported.at, end: imported.at }, edit];
  return changes
    .filter((change) => change !== undefined)
    .map((change) => ({
      resource: model.uri,
      versionId: model.getVersionId(),
      textEdit: { range: rangeOf(model, change), text: change.text },
    }));
}
