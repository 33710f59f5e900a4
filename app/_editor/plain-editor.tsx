import { type ReactNode, useEffect, useRef } from "react";
import { useHydrated } from "../_client/store";
import { classes } from "../_ui/classes";
import { coverageClass, marksByLine } from "../_ui/coverage-mark";
import { editorLabel, type EditorProps } from "./editor-props";
import styles from "./editor.module.css";

const LINE_HEIGHT = 20;
/** Past this many lines, numbering each would make typing slow. */
const MAX_NUMBERED = 5000;

/** A text area with line numbers: the editor until Monaco has loaded, or for good by choice. */
export function PlainEditor(props: EditorProps): ReactNode {
  const { files, active, readOnly, marks, reveal, onChange } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const area = useRef<HTMLTextAreaElement>(null);
  const hydrated = useHydrated();
  const text = files[active] ?? "";
  const lines = text.split("\n");
  const widest = lines.reduce((most, line) => Math.max(most, line.length), 0);
  const marked = marks.filter(({ file }) => file === active).map(({ line }) => line);
  const covered = marksByLine(props.coverage?.filter(({ file }) => file === active));

  useEffect(() => {
    if (!reveal) return;
    const [box, field] = [scroller.current!, area.current!];
    box.scrollTop = reveal.line * LINE_HEIGHT - box.clientHeight / 2;
    if (!reveal.focus) return;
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
              marked.includes(index + 1) && styles.markedNumber,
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
        value={text}
        readOnly={readOnly || !hydrated}
        rows={lines.length}
        style={{ minWidth: `${Math.min(widest, 1000) + 4}ch` }}
        wrap="off"
        spellCheck={false}
        autoCapitalize="off"
        autoComplete="off"
        autoCorrect="off"
        onChange={(event) => onChange(active, event.target.value)}
      />
    </div>
  );
}
