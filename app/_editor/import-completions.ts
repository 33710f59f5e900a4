import type { editor, languages } from "monaco-editor/editor.js";
import { WHOLE_MODULES } from "@/lib/engine/compile/slips/api-names";
import { type Importable, importablesFor, importLine } from "@/lib/engine/compile/slips/importable";
import { importEdit } from "./import-edit";
import type { Monaco } from "./load-monaco";
import type { MonacoProject } from "./monaco-project";
import { filesOf, rangeOf } from "./type-problems";

interface Completion extends languages.CompletionItem {
  wanted: Importable;
}

const NAMESPACES = WHOLE_MODULES.map((module): Importable => ({
  name: module.slice("go/".length),
  module,
  kind: "namespace",
}));

/** TypeScript sorts names in scope from "11" to "15". These follow them. */
const SORT_TEXT = "16";

/** Offers the names that are not imported yet, beside TypeScript's own, and imports the one taken. */
export function importCompletions(
  monaco: Monaco,
  project: MonacoProject,
): languages.CompletionItemProvider {
  const kinds = monaco.languages.CompletionItemKind;

  function kindOf({ name, kind }: Importable): languages.CompletionItemKind {
    if (kind === "namespace") return kinds.Module;
    if (kind === "type") return kinds.Interface;
    return /^[A-Z]/.test(name) ? kinds.Class : kinds.Function;
  }

  return {
    async provideCompletionItems(model, position) {
      const path = project.pathOf(model);
      if (!path) return undefined;
      const word = model.getWordUntilPosition(position);
      const inScope = await namesInScope(monaco, model, model.getOffsetAt(position));
      if (model.isDisposed()) return undefined;
      // Where TypeScript offers a global value or type, one of ours can stand too.
      const [takesValue, takesType] = [inScope.has("parseInt"), inScope.has("Partial")];
      const offered = [...importablesFor(path, filesOf(project.models)), ...NAMESPACES].filter(
        ({ name, kind }) =>
          (!inScope.has(name) || name === "require") &&
          (kind === "type" ? takesType : takesValue || (takesType && /^[A-Z]/.test(name))),
      );
      const range = new monaco.Range(
        position.lineNumber,
        word.startColumn,
        position.lineNumber,
        word.endColumn,
      );
      const suggestions = offered.map((wanted, at): Completion => ({
        wanted,
        label: { label: wanted.name, description: wanted.module },
        kind: kindOf(wanted),
        insertText: wanted.name,
        sortText: SORT_TEXT + String(at).padStart(5, "0"),
        detail: importLine(wanted),
        range,
      }));
      return { suggestions };
    },

    // Monaco waits for this before it applies a completion's other edits.
    resolveCompletionItem(item) {
      const { wanted } = item as Completion;
      const model = project.editor.getModel()!;
      const { at, text } = importEdit(model.getValue(), wanted);
      const summary = summaryOf(monaco, wanted);
      return {
        ...item,
        additionalTextEdits: [{ range: rangeOf(model, { start: at, end: at }), text }],
        ...(summary && { documentation: { value: summary } }),
      };
    },
  };
}

async function namesInScope(
  monaco: Monaco,
  model: editor.ITextModel,
  offset: number,
): Promise<Set<string>> {
  const worker = await (await monaco.typescript.getTypeScriptWorker())(model.uri);
  const found = (await worker.getCompletionsAtPosition(model.uri.toString(), offset)) as
    { entries: { name: string }[]; isMemberCompletion: boolean } | undefined;
  return new Set(found?.isMemberCompletion ? [] : found?.entries.map(({ name }) => name));
}

/** The doc comment of a name of the API. */
function summaryOf(monaco: Monaco, { name, module }: Importable): string | undefined {
  const declarations = Object.values(monaco.typescript.typescriptDefaults.getExtraLibs()).find(
    ({ content }) => content.includes(`declare module "${module}"`),
  )?.content;
  const at = declarations?.search(new RegExp(`\\*/\\s*export \\w+ ${name}\\b`)) ?? -1;
  if (!declarations || at < 0) return undefined;
  const comment = declarations.slice(declarations.lastIndexOf("/**", at) + "/**".length, at);
  return comment.replace(/^ *\* ?/gm, "").trim();
}
