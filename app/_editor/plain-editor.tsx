import { type KeyboardEvent, type ReactNode, useEffect, useId, useRef } from "react";
import { useHydrated } from "../_client/store";
import { classes } from "../_ui/classes";
import { coverageClass, marksByLine } from "../_ui/coverage-mark";
import { claimFocus, editorLabel, type EditorProps } from "./editor-props";
import styles from "./editor.module.css";

const LINE_HEIGHT = 20;
/** Past this many lines, numbering each would make typing slow. */
const MAX_NUMBERED = 5000;

/** A text area with line numbers: the editor until Monaco has loaded, or for good by choice. */
export function PlainEditor(props: EditorProps): ReactNode {
  const { files, active, readOnly, marks, reveal, onChange } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const area = useRef<HTMLTextAreaElement>(null);
  const id = useId();
  const hydrated = useHydrated();
  const text = files[active] ?? "";
  const lines = text.split("\n");
  const widest = lines.reduce((most, line) => Math.max(most, line.length), 0);
  const marked = new Map(
    marks.filter(({ file }) => file === active).map(({ line, label }) => [line, label]),
  );
  const covered = marksByLine(props.coverage?.filter(({ file }) => file === active));

  useEffect(() => {
    if (!reveal) return;
    const [box, field] = [scroller.current!, area.current!];
    box.scrollTop = reveal.line * LINE_HEIGHT - box.clientHeight / 2;
    if (!claimFocus(reveal)) return;
    const above = field.value.split("\n").slice(0, reveal.line - 1);
    const offset = above.reduce((sum, line) => sum + line.length + 1, (reveal.column ?? 1) - 1);
    field.setSelectionRange(offset, offset);
    field.focus({ preventScroll: true });
  }, [reveal]);

  return (
    <div ref={scroller} className={styles.plain}>
      <div className={styles.gutter} aria-hidden>
        {lines.slice(0, MAX_NUMBERED).map((_, index) => (
          <div
            key={index}
            title={covered.get(index + 1)?.label}
            className={classes(
              covered.has(index + 1) && coverageClass(covered.get(index + 1)!),
              marked.has(index + 1) && styles.markedNumber,
              reveal?.file === active && reveal.line === index + 1 && styles.revealedLine,
            )}
          >
            {index + 1}
          </div>
        ))}
      </div>
      <textarea
        key={active}
        ref={area}
        aria-label={editorLabel(props)}
        aria-describedby={id}
        value={text}
        readOnly={readOnly || !hydrated}
        rows={lines.length}
        style={{ minWidth: `${Math.min(widest, 1000) + 4}ch` }}
        wrap="off"
        spellCheck={false}
        autoCapitalize="off"
        autoComplete="off"
        autoCorrect="off"
        onKeyDown={keepIndent}
        onChange={(event) => onChange(active, event.target.value)}
      />
      {[...marked].map(([line, label]) => (
        <span
          key={line}
          className={styles.plainLabel}
          style={{
            translate: `${(lines[line - 1]?.length ?? 0) + 2}ch ${(line - 1) * LINE_HEIGHT}px`,
          }}
          aria-hidden
        >
          ← {label}
        </span>
      ))}
      <span id={id} hidden>
        {[...marked].map(([line, label]) => `Line ${line}: ${label}`).join(". ")}
      </span>
    </div>
  );
}

/** Tab moves the focus here, and a phone has none, so a new line starts where the last one did. */
function keepIndent(event: KeyboardEvent<HTMLTextAreaElement>): void {
  const { value, selectionStart, readOnly } = event.currentTarget;
  if (event.key !== "Enter" || readOnly || event.nativeEvent.isComposing) return;
  const line = value.slice(0, selectionStart).split("\n").at(-1)!;
  const indent = /^[ \t]*/.exec(line)![0] + (/[{[(]$/.test(line) ? "  " : "");
  // The only way to type for the student that leaves Undo working.
  if (document.execCommand("insertText", false, `\n${indent}`)) event.preventDefault();
}
