import { type KeyboardEvent, type ReactNode, useEffect, useRef } from "react";
import { useStore } from "../_client/store";
import { editorChoice, startEditor } from "./editor-choice";
import type { EditorProps } from "./editor-props";
import styles from "./editor.module.css";
import { PlainEditor } from "./plain-editor";

/** Fills its parent. It can be typed in at once, and becomes Monaco when that has loaded. */
export function CodeEditor(props: EditorProps): ReactNode {
  const { plain, monaco, Editor } = useStore(editorChoice);
  const frame = useRef<HTMLDivElement>(null);
  const handover = useRef<number>(undefined);
  const escaped = useRef(false);

  useEffect(() => {
    startEditor();
    // This hears of Monaco's arrival before React takes the text area away.
    return editorChoice.subscribe(() => {
      const focused = document.activeElement;
      const typing = focused instanceof HTMLTextAreaElement && frame.current?.contains(focused);
      handover.current = typing ? focused.selectionStart : undefined;
    });
  }, []);

  function routeKeys(event: KeyboardEvent): void {
    // Work saves itself, so a Ctrl+S out of habit should not offer to save the page.
    if (event.key === "s" && (event.ctrlKey || event.metaKey)) event.preventDefault();
    // Tab indents, so Escape and then Tab is the way out. Kept from Monaco, Tab moves the focus.
    if (event.key === "Tab" && escaped.current) event.stopPropagation();
    if (event.key !== "Shift") escaped.current = event.key === "Escape";
  }

  return (
    <div ref={frame} className={styles.frame} onKeyDownCapture={routeKeys}>
      {monaco && Editor && !plain ? (
        <>
          <Editor {...props} monaco={monaco} handover={handover} />
          {/* A screen reader has this from the editor's label. */}
          <span className={styles.wayOut} aria-hidden>
            Esc, then Tab, leaves the editor
          </span>
        </>
      ) : (
        <PlainEditor {...props} />
      )}
    </div>
  );
}
