import type { editor, IDisposable } from "monaco-editor/editor.js";
import { isGoldenFile } from "@/lib/engine/file-names";
import type { Files } from "@/lib/engine/job";
import { randomId } from "../_client/random-id";
import { coverageClass, type CoverageMark } from "../_ui/coverage-mark";
import { claimFocus, type Mark, type Reveal, type TypeProblem } from "./editor-props";
import styles from "./editor.module.css";
import type { Monaco } from "./load-monaco";
import { asMarkdown, asPlainText } from "./marked-text";
import popUps from "./pop-ups.module.css";
import { checkTypes } from "./type-problems";

const TYPE_CHECK_DELAY_MS = 500;

const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  model: null,
  automaticLayout: true,
  fixedOverflowWidgets: true,
  fontFamily: '"JetBrains Mono Variable", monospace',
  fontSize: 13,
  lineHeight: 20,
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 18,
  codeLensFontFamily: '"Inter Variable", sans-serif',
  codeLensFontSize: 11,
  folding: false,
  hideCursorInOverviewRuler: true,
  renderFinalNewline: "on",
  minimap: { enabled: false },
  overviewRulerBorder: false,
  padding: { top: 12, bottom: 12 },
  readOnlyMessage: { value: "This file is part of the exercise, and cannot be changed." },
  renderLineHighlightOnlyWhenFocus: true,
  renderValidationDecorations: "on",
  scrollBeyondLastLine: false,
  scrollbar: { alwaysConsumeMouseWheel: false, useShadows: false, verticalScrollbarSize: 10 },
  // A word of the file would be offered twice, once with no import.
  wordBasedSuggestions: "off",
  stickyScroll: { enabled: false },
};

interface MessageController extends editor.IEditorContribution {
  showMessage(message: string, position: { lineNumber: number; column: number }): void;
}

export interface ProjectListener {
  onChange(path: string, text: string): void;
  onTypeProblems(problems: TypeProblem[]): void;
  onGoTo(place: Reveal): void;
}

/** One Monaco editor and its files, which can import each other and no other editor's. */
export class MonacoProject {
  readonly editor: editor.IStandaloneCodeEditor;
  readonly folder = `/${randomId()}`;
  readonly #models = new Map<string, editor.ITextModel>();
  readonly #viewStates = new WeakMap<editor.ITextModel, editor.ICodeEditorViewState | null>();
  readonly #marks: editor.IEditorDecorationsCollection;
  readonly #revealed: editor.IEditorDecorationsCollection;
  readonly #coverage: editor.IEditorDecorationsCollection;
  readonly #opener: IDisposable;
  #syncing = false;
  #typeCheck?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly monaco: Monaco,
    container: HTMLElement,
    private readonly listener: ProjectListener,
  ) {
    // Monaco puts its menus beside the editor, and gives its colours only to a `monaco-component`.
    container.classList.add("monaco-component", popUps.popUps);
    this.editor = monaco.editor.create(container, OPTIONS);
    this.#marks = this.editor.createDecorationsCollection();
    this.#revealed = this.editor.createDecorationsCollection();
    this.#coverage = this.editor.createDecorationsCollection();
    this.editor.onDidChangeModelContent(() => this.#revealed.clear());
    // "Go to definition" into another of the files.
    this.#opener = monaco.editor.registerEditorOpener({
      openCodeEditor: (source, uri, at) => {
        const model = monaco.editor.getModel(uri);
        const file = this.pathOf(model);
        if (!file || source.getModel() === model) return false;
        const line = at && ("lineNumber" in at ? at.lineNumber : at.startLineNumber);
        listener.onGoTo({ file, line: line ?? 1, focus: true });
        return true;
      },
    });
  }

  get models(): ReadonlyMap<string, editor.ITextModel> {
    return this.#models;
  }

  pathOf(model: editor.ITextModel | null): string | undefined {
    return [...this.#models].find(([, each]) => each === model)?.[0];
  }

  /** Shows a line of text by the cursor, as for an edit in a read-only file. */
  say(message: string): void {
    this.editor
      .getContribution<MessageController>("editor.contrib.messageController")
      ?.showMessage(asPlainText(message), this.editor.getPosition()!);
  }

  /** Brings the models into line with `files`, as edits that can be undone. */
  setFiles(files: Files): void {
    for (const [path, model] of this.#models) {
      if (Object.hasOwn(files, path)) continue;
      model.dispose();
      this.#models.delete(path);
    }
    this.#syncing = true;
    for (const [path, text] of Object.entries(files)) {
      const model = this.#models.get(path) ?? this.#createModel(path, text);
      if (model.getValue() === text) continue;
      const isOpen = model === this.editor.getModel();
      const view = isOpen ? this.editor.saveViewState() : null;
      model.pushStackElement();
      model.pushEditOperations([], [{ range: model.getFullModelRange(), text }], () => null);
      model.pushStackElement();
      // Otherwise the cursor would end up below the new text.
      if (view) this.editor.restoreViewState(view);
    }
    this.#syncing = false;
    this.#checkTypesSoon();
  }

  open(path: string, readOnly: boolean, ariaLabel: string): void {
    this.editor.updateOptions({ readOnly, ariaLabel });
    const [before, after] = [this.editor.getModel(), this.#models.get(path)];
    if (!after || after === before) return;
    if (before) this.#viewStates.set(before, this.editor.saveViewState());
    this.editor.setModel(after);
    this.editor.restoreViewState(this.#viewStates.get(after) ?? null);
  }

  /** Takes the marks of the open file. */
  mark(marks: Mark[]): void {
    const model = this.editor.getModel();
    if (!model) return;
    this.#revealed.clear();
    this.#marks.set(
      marks
        .filter(({ line }) => line <= model.getLineCount())
        .map(({ line, label, message }) => ({
          range: new this.monaco.Range(line, 1, line, model.getLineMaxColumn(line)),
          options: {
            isWholeLine: true,
            className: styles.markedLine,
            linesDecorationsClassName: styles.markedGutter,
            after: { content: `  ← ${label}`, inlineClassName: styles.markLabel },
            hoverMessage: { value: asMarkdown(message) },
          },
        })),
    );
  }

  /** Takes the coverage of the open file. */
  paintCoverage(marks: CoverageMark[]): void {
    this.#coverage.set(
      marks.map((mark) => ({
        range: new this.monaco.Range(mark.line, 1, mark.line, 1),
        options: {
          isWholeLine: true,
          className: mark.reach === "missed" && !mark.stale ? styles.missedLine : undefined,
          linesDecorationsClassName: coverageClass(mark),
          linesDecorationsTooltip: mark.label,
        },
      })),
    );
  }

  reveal(place: Reveal): void {
    const { line, column } = place;
    const range = new this.monaco.Range(line, 1, line, 1);
    this.#revealed.set([{ range, options: { isWholeLine: true, className: styles.revealedLine } }]);
    this.editor.revealLineInCenterIfOutsideViewport(line);
    if (!claimFocus(place)) return;
    const model = this.editor.getModel()!;
    const lineNumber = Math.min(line, model.getLineCount());
    const start = column ?? model.getLineFirstNonWhitespaceColumn(lineNumber);
    this.editor.setPosition({ lineNumber, column: start });
    this.editor.focus();
  }

  dispose(): void {
    clearTimeout(this.#typeCheck);
    this.#typeCheck = undefined;
    this.#opener.dispose();
    this.editor.dispose();
    for (const model of this.#models.values()) model.dispose();
  }

  #createModel(path: string, text: string): editor.ITextModel {
    const uri = this.monaco.Uri.file(`${this.folder}/${path}`);
    const model = this.monaco.editor.createModel(
      text,
      isGoldenFile(path) ? "plaintext" : "typescript",
      uri,
    );
    model.setEOL(this.monaco.editor.EndOfLineSequence.LF);
    model.updateOptions({ tabSize: 2, indentSize: 2, insertSpaces: true });
    model.onDidChangeContent(() => this.#syncing || this.listener.onChange(path, model.getValue()));
    this.#models.set(path, model);
    return model;
  }

  #checkTypesSoon(): void {
    clearTimeout(this.#typeCheck);
    const check = setTimeout(async () => {
      // It fails if a file is closed meanwhile, or if the worker cannot be fetched.
      const code = new Map([...this.#models].filter(([path]) => !isGoldenFile(path)));
      const problems = await checkTypes(this.monaco, code).catch(() => undefined);
      if (problems && this.#typeCheck === check) this.listener.onTypeProblems(problems);
    }, TYPE_CHECK_DELAY_MS);
    this.#typeCheck = check;
  }
}
