import type { editor } from "monaco-editor/editor.js";
import type { TypeProblem } from "./editor-props";
import type { Monaco } from "./load-monaco";

interface MessageChain {
  messageText: string;
  next?: MessageChain[];
}

/**
 * Underlines every file's type errors, and gives them. Monaco's own check looks only at the file
 * that has changed, and may do so before it knows of the files that this one imports.
 */
export async function checkTypes(
  monaco: Monaco,
  models: Map<string, editor.ITextModel>,
): Promise<TypeProblem[]> {
  const workerFor = await monaco.typescript.getTypeScriptWorker();
  const worker = await workerFor(...[...models.values()].map(({ uri }) => uri));
  const problems: TypeProblem[] = [];
  for (const [file, model] of models) {
    const [name, version] = [model.uri.toString(), model.getVersionId()];
    const diagnostics = [
      ...(await worker.getSyntacticDiagnostics(name)),
      ...(await worker.getSemanticDiagnostics(name)),
    ];
    // An edit has come meanwhile, and brings a check of its own.
    if (model.getVersionId() !== version) continue;
    const markers = diagnostics.map(({ start = 0, length = 1, messageText, code }) => ({
      ...monaco.Range.fromPositions(
        model.getPositionAt(start),
        model.getPositionAt(start + length),
      ),
      severity: monaco.MarkerSeverity.Error,
      message: flatten(messageText),
      code: String(code),
    }));
    monaco.editor.setModelMarkers(model, "interleave", markers);
    for (const { startLineNumber: line, startColumn: column, message } of markers) {
      problems.push({ file, line, column, message });
    }
  }
  return problems;
}

function flatten(message: string | MessageChain): string {
  if (typeof message === "string") return message;
  return [message.messageText, ...(message.next ?? []).map(flatten)].join(" ");
}
