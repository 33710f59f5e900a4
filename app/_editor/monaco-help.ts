import type { IDisposable, languages } from "monaco-editor/editor.js";
import { importCompletions } from "./import-completions";
import { formatted } from "./load-formatter";
import type { Monaco } from "./load-monaco";
import type { MonacoProject } from "./monaco-project";
import { quickFixes } from "./quick-fixes";

/** Gives a project's files imports, cures for slips, and the formatter of the Format button. */
export function addHelp(monaco: Monaco, project: MonacoProject): IDisposable {
  const { languages } = monaco;
  const selector = { language: "typescript", pattern: `${project.folder}/**` };
  const formatter: languages.DocumentFormattingEditProvider = {
    async provideDocumentFormattingEdits(model) {
      const range = model.getFullModelRange();
      const result = await formatted(model.getValue());
      if ("text" in result) return [{ range, text: result.text }];
      project.say(result.problem);
      return [];
    },
  };
  const parts = [
    // Monaco mixes the completions only of providers whose selectors fit equally well.
    languages.registerCompletionItemProvider("typescript", importCompletions(monaco, project)),
    languages.registerCodeActionProvider(selector, quickFixes(monaco)),
    languages.registerDocumentFormattingEditProvider(selector, formatter),
  ];
  return { dispose: () => parts.forEach((part) => part.dispose()) };
}
