import type { editor } from "monaco-editor/editor.js";
import type { TypeProblem } from "./editor-props";
import type { Monaco } from "./load-monaco";

interface MessageChain {
  messageText: string;
  next?: MessageChain[];
}

/** Asks for every file's errors. Monaco itself checks only the file that has just changed. */
export async function findTypeProblems(
  monaco: Monaco,
  models: Map<string, editor.ITextModel>,
): Promise<TypeProblem[]> {
  const workerFor = await monaco.typescript.getTypeScriptWorker();
  const worker = await workerFor(...[...models.values()].map(({ uri }) => uri));
  const problems: TypeProblem[] = [];
  for (const [file, model] of models) {
    const name = model.uri.toString();
    const diagnostics = [
      ...(await worker.getSyntacticDiagnostics(name)),
      ...(await worker.getSemanticDiagnostics(name)),
    ];
    for (const { start = 0, messageText } of diagnostics) {
      const { lineNumber: line, column } = model.getPositionAt(start);
      problems.push({ file, line, column, message: flatten(messageText) });
    }
  }
  return problems;
}

function flatten(message: string | MessageChain): string {
  if (typeof message === "string") return message;
  return [message.messageText, ...(message.next ?? []).map(flatten)].join(" ");
}
