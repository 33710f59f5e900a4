import type { editor } from "monaco-editor/editor.js";
import { type ReactNode, useEffectEvent, useLayoutEffect, useRef } from "react";
import type { Monaco } from "../../_editor/load-monaco";
import { MonacoProject } from "../../_editor/monaco-project";
import { classes } from "../../_ui/classes";
import type { Showing } from "../common/code-state";
import { dotOf, type ListingProps, toneOf } from "./listing-props";
import styles from "./listing.module.css";

const OPTIONS: editor.IEditorOptions & editor.IGlobalEditorOptions = {
  contextmenu: false,
  glyphMargin: true,
  lineNumbersMinChars: 2,
  matchBrackets: "never",
  occurrencesHighlight: "off",
  readOnlyMessage: { value: "This is the code as it ran. Close the inspector to change it." },
  renderValidationDecorations: "off",
  selectOnLineNumbers: false,
  // Labels follow their lines, and would be out of sight past a long one.
  wordWrap: "on",
  wordWrapBreakAfterCharacters: " \t",
  wordWrapBreakBeforeCharacters: "",
  wrappingIndent: "indent",
};

export function MonacoListing(props: ListingProps & { monaco: Monaco }): ReactNode {
  const { monaco, files, file, gutter, showing } = props;
  const container = useRef<HTMLDivElement>(null);
  const project = useRef<MonacoProject>(null);
  const wentTo = useEffectEvent((place: Showing) => props.onGoTo(place));
  const moved = useEffectEvent((line: number) => props.onCursor(line));
  const pressed = useEffectEvent(({ target, event }: editor.IEditorMouseEvent) => {
    const { GUTTER_GLYPH_MARGIN, GUTTER_LINE_NUMBERS } = monaco.editor.MouseTargetType;
    if (target.type !== GUTTER_GLYPH_MARGIN && target.type !== GUTTER_LINE_NUMBERS) return;
    if (target.detail.isAfterLines) return;
    const line = target.position.lineNumber;
    if (event.rightButton || event.shiftKey) gutter?.onEditCondition(line);
    else gutter?.onToggle(line);
  });

  useLayoutEffect(() => {
    const created = new MonacoProject(monaco, container.current!, {
      onChange: () => {},
      onTypeProblems: () => {},
      onGoTo: (place) => wentTo(place),
    });
    created.setFiles(files);
    created.editor.updateOptions(OPTIONS);
    // Not on the way down, when Monaco would take the keyboard back from a condition's field.
    created.editor.onMouseUp((event) => pressed(event));
    created.editor.onDidChangeCursorPosition(({ position }) => moved(position.lineNumber));
    project.current = created;
    return () => created.dispose();
  }, [monaco, files]);

  useLayoutEffect(() => project.current!.open(file, true, `${file}, read-only`), [files, file]);

  useLayoutEffect(() => {
    const drawn = project.current!.editor.createDecorationsCollection(
      decorations(props, project.current!.editor.getModel()!),
    );
    return () => drawn.clear();
  });

  useLayoutEffect(() => {
    if (!showing) return;
    const { editor } = project.current!;
    const lineNumber = Math.min(showing.line, editor.getModel()!.getLineCount());
    const column = editor.getModel()!.getLineFirstNonWhitespaceColumn(lineNumber);
    editor.setPosition({ lineNumber, column });
    const reveal = (): void =>
      editor.revealLineInCenterIfOutsideViewport(lineNumber, monaco.editor.ScrollType.Immediate);
    reveal();
    if (showing.focus) editor.focus();
    // A pane that changes size would lose the line.
    const resizing = editor.onDidLayoutChange(reveal);
    return () => resizing.dispose();
  }, [monaco, showing]);

  return <div ref={container} className={classes(styles.monaco, gutter && styles.breakable)} />;
}

function decorations(
  { notes, gutter, showing }: ListingProps,
  model: editor.ITextModel,
): editor.IModelDeltaDecoration[] {
  const drawn: editor.IModelDeltaDecoration[] = [];
  function draw(line: number, options: editor.IModelDecorationOptions): void {
    if (line < 1 || line > model.getLineCount()) return;
    const endColumn = model.getLineMaxColumn(line);
    const range = { startLineNumber: line, startColumn: 1, endLineNumber: line, endColumn };
    drawn.push({ range, options: { isWholeLine: true, showIfCollapsed: true, ...options } });
  }
  function label(line: number, text: string, tone: string): void {
    // Its spaces do not break, so that a label wraps as a whole.
    const content = ` ${text} `.replace(/\s/g, "\u00a0");
    draw(line, { after: { content: " " } });
    draw(line, { after: { content, inlineClassName: classes(styles.label, tone) } });
  }

  const tinted = new Set<number>();
  for (const note of notes) {
    const tone = toneOf(note);
    if (note.label) label(note.line, note.label, tone);
    if (tinted.has(note.line)) continue;
    tinted.add(note.line);
    draw(note.line, {
      className: classes(styles.tint, tone),
      linesDecorationsClassName: classes(styles.edge, tone),
    });
  }
  for (const breakpoint of gutter?.breakpoints ?? []) {
    draw(breakpoint.line, { glyphMarginClassName: dotOf(breakpoint) });
    if (breakpoint.condition) label(breakpoint.line, `if ${breakpoint.condition}`, styles.caller!);
  }
  if (showing && !showing.quiet) draw(showing.line, { className: styles.shown });
  return drawn;
}
