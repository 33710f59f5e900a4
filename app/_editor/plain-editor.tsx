import { type KeyboardEvent, type ReactNode, useEffect, useId, useMemo, useRef } from "react";
import type { HighlightedLines } from "@/lib/content/highlight";
import { useHydrated, useStore } from "../_client/store";
import { classes } from "../_ui/classes";
import { Tokens } from "../_ui/code-view";
import { coverageClass, marksByLine } from "../_ui/coverage-mark";
import { highlighter } from "./editor-choice";
import { claimFocus, editorLabel, type EditorProps } from "./editor-props";
import styles from "./plain-editor.module.css";

/** Past this many lines, numbering each would make typing slow. */
const MAX_NUMBERED = 5000;
/** And so would colours, past this many characters. */
const MAX_COLOURED = 30_000;

/**
 * The editor until Monaco has loaded, on a phone, or for good by choice. It is a text area whose own
 * letters are clear, laid over a numbered and coloured copy that wraps at the same places.
 */
export function PlainEditor(props: EditorProps): ReactNode {
  const { files, active, readOnly, marks, reveal, onChange } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const area = useRef<HTMLTextAreaElement>(null);
  const id = useId();
  const hydrated = useHydrated();
  const { highlight } = useStore(highlighter);
  const text = files[active] ?? "";
  const lines = useMemo((): HighlightedLines => {
    if (highlight && active.endsWith(".ts") && text.length <= MAX_COLOURED) return highlight(text);
    return text.split("\n").map((line) => [[line]]);
  }, [highlight, active, text]);
  const marked = new Map(
    marks.filter(({ file }) => file === active).map(({ line, label }) => [line, label]),
  );
  const covered = marksByLine(props.coverage?.filter(({ file }) => file === active));

  useEffect(() => {
    if (!reveal) return;
    const [box, field] = [scroller.current!, area.current!];
    const row = box.querySelector<HTMLElement>(`.${styles.revealed}`);
    if (row) box.scrollTop = row.offsetTop - box.clientHeight / 2;
    if (!claimFocus(reveal)) return;
    const above = field.value.split("\n").slice(0, reveal.line - 1);
    const offset = above.reduce((sum, line) => sum + line.length + 1, (reveal.column ?? 1) - 1);
    field.setSelectionRange(offset, offset);
    field.focus({ preventScroll: true });
  }, [reveal]);

  return (
    <div ref={scroller} className={styles.plain} data-plain>
      <div className={styles.sheet}>
        <div className={styles.copy} aria-hidden>
          {lines.slice(0, MAX_NUMBERED).map((tokens, index) => {
            const [label, reach] = [marked.get(index + 1), covered.get(index + 1)];
            return (
              <div
                key={index}
                title={reach?.label}
                className={classes(
                  styles.line,
                  reach && coverageClass(reach),
                  label && styles.marked,
                  reveal?.file === active && reveal.line === index + 1 && styles.revealed,
                )}
              >
                <Tokens tokens={tokens} />
                {label && <span className={styles.label}>← {label}</span>}
              </div>
            );
          })}
          {lines.length > MAX_NUMBERED && (
            <div className={styles.rest}>
              {`${text.split("\n").slice(MAX_NUMBERED).join("\n")}\n`}
            </div>
          )}
        </div>
        <textarea
          key={active}
          ref={area}
          aria-label={editorLabel(props)}
          aria-describedby={id}
          value={text}
          readOnly={readOnly || !hydrated}
          spellCheck={false}
          autoCapitalize="off"
          autoComplete="off"
          autoCorrect="off"
          onKeyDown={keepIndent}
          onChange={(event) => onChange(active, event.target.value)}
        />
      </div>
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
