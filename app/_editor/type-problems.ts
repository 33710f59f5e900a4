import type { editor, IRange } from "monaco-editor/editor.js";
import { readCode, type Span } from "@/lib/engine/compile/slips/code";
import type { Files } from "@/lib/engine/job";
import type { TypeProblem } from "./editor-props";
import type { Monaco } from "./load-monaco";
import { type Diagnosis, diagnose } from "./type-slips";

interface MessageChain {
  messageText: string;
  next?: MessageChain[];
}

interface Diagnostic {
  start?: number;
  length?: number;
  messageText: string | MessageChain;
  code: number;
}

type Models = ReadonlyMap<string, editor.ITextModel>;

const diagnosed = new WeakMap<editor.ITextModel, { version: number; found: Diagnosis[] }>();

/**
 * Underlines every file's type errors, and gives them. Monaco's own check looks only at the file
 * that has changed, and may do so before it knows of the files that this one imports.
 */
export async function checkTypes(monaco: Monaco, models: Models): Promise<TypeProblem[]> {
  const workerFor = await monaco.typescript.getTypeScriptWorker();
  const worker = await workerFor(...[...models.values()].map(({ uri }) => uri));
  const files = filesOf(models);
  const problems: TypeProblem[] = [];
  for (const [file, model] of models) {
    const [name, version] = [model.uri.toString(), model.getVersionId()];
    const syntax = (await worker.getSyntacticDiagnostics(name)).map(toDiagnosis);
    const types = (await worker.getSemanticDiagnostics(name)).map(toDiagnosis);
    // An edit has come meanwhile, and brings a check of its own.
    if (model.getVersionId() !== version) continue;
    const found = diagnose(readCode(file, model.getValue()), { syntax, types }, files);
    diagnosed.set(model, { version, found });
    const markers = found.map((each) => ({
      ...rangeOf(model, each),
      severity: monaco.MarkerSeverity.Error,
      message: each.message,
      code: each.code?.toString(),
    }));
    monaco.editor.setModelMarkers(model, "interleave", markers);
    for (const [at, { startLineNumber: line, startColumn: column, message }] of markers.entries()) {
      problems.push({ file, line, column, message, isSlip: !!found[at].fixes });
    }
  }
  return problems;
}

/** What the last check found, unless the file has changed since. */
export function diagnosesOf(model: editor.ITextModel): Diagnosis[] {
  const last = diagnosed.get(model);
  return last?.version === model.getVersionId() ? last.found : [];
}

export function filesOf(models: Models): Files {
  return Object.fromEntries([...models].map(([path, model]) => [path, model.getValue()]));
}

export function rangeOf(model: editor.ITextModel, { start, end }: Span): IRange {
  const [from, to] = [model.getPositionAt(start), model.getPositionAt(end)];
  return {
    startLineNumber: from.lineNumber,
    startColumn: from.column,
    endLineNumber: to.lineNumber,
    endColumn: to.column,
  };
}

function toDiagnosis({ start = 0, length = 1, messageText, code }: Diagnostic): Diagnosis {
  return { start, end: start + length, message: flatten(messageText), code };
}

function flatten(message: string | MessageChain): string {
  if (typeof message === "string") return message;
  return [message.messageText, ...(message.next ?? []).map(flatten)].join(" ");
}
