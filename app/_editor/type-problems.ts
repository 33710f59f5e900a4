import type { editor, IRange } from "monaco-editor/editor.js";
import { readCode, type Span } from "@/lib/engine/compile/slips/code";
import type { Files } from "@/lib/engine/job";
import { type Diagnosis, isHarmless, toDiagnosis } from "./diagnosis";
import type { TypeProblem } from "./editor-props";
import type { Monaco } from "./load-monaco";
import { asPlainText } from "./marked-text";
import { diagnose } from "./type-slips";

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
    const markers = found.map((each) => markerOf(monaco, model, each));
    monaco.editor.setModelMarkers(model, "interleave", markers);
    for (const each of found) {
      const { lineNumber: line, column } = model.getPositionAt(each.start);
      const { message, fixes } = each;
      problems.push({ file, line, column, message, isSlip: !!fixes, isHarmless: isHarmless(each) });
    }
  }
  return problems;
}

/** What the last check found, unless the file has changed since. */
export function diagnosesOf(model: editor.ITextModel): Diagnosis[] {
  const last = diagnosed.get(model);
  return last?.version === model.getVersionId() ? last.found : [];
}

export function markerOf(
  monaco: Monaco,
  model: editor.ITextModel,
  found: Diagnosis,
): editor.IMarkerData {
  return {
    ...rangeOf(model, found),
    severity: monaco.MarkerSeverity.Error,
    message: found.fixes ? asPlainText(found.message) : found.message,
    code: found.code?.toString(),
  };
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
