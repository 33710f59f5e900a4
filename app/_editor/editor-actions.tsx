import { TextAlignStart } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { isGoldenFile } from "@/lib/engine/file-names";
import { InlineCode } from "../_ui/inline-code";
import styles from "./editor-actions.module.css";
import { formatted } from "./load-formatter";

interface EditorActionsProps {
  path: string;
  text: string;
  readOnly: boolean;
  onChange: (path: string, text: string) => void;
}

/** What came of formatting. It is shown until the file changes or the student goes on. */
interface Remark {
  path: string;
  text: string;
  message: string;
  original?: string;
}

/** The buttons beside the file tabs. */
export function EditorActions(props: EditorActionsProps): ReactNode {
  const { path, text, readOnly, onChange } = props;
  const [remark, setRemark] = useState<Remark>();
  const root = useRef<HTMLDivElement>(null);
  const latest = useRef(props);
  useEffect(() => void (latest.current = props));
  useEffect(() => {
    if (!remark) return;
    const listening = new AbortController();
    const dismiss = ({ target }: Event): void => {
      if (!root.current?.contains(target as Node)) setRemark(undefined);
    };
    for (const type of ["click", "keydown"])
      addEventListener(type, dismiss, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, [remark]);
  if (readOnly || isGoldenFile(path)) return null;
  const shown = remark?.path === path && remark.text === text ? remark : undefined;

  async function format(): Promise<void> {
    const result = await formatted(text);
    // The student may have typed on while the formatter was fetched.
    if (latest.current.path !== path || latest.current.text !== text) return;
    if ("problem" in result) return setRemark({ path, text, message: result.problem });
    if (result.text === text) return setRemark({ path, text, message: "Already formatted." });
    if (!typeOver(text, result.text)) latest.current.onChange(path, result.text);
    setRemark({ path, text: result.text, message: "Formatted.", original: text });
  }

  function close(): void {
    if (root.current!.contains(document.activeElement))
      root.current!.querySelector("button")!.focus();
    setRemark(undefined);
  }

  return (
    <div
      ref={root}
      className={styles.actions}
      // The keyboard stays in the editor, where Ctrl+Z undoes this.
      onMouseDown={(event) => event.preventDefault()}
      onKeyDown={({ key }) => key === "Escape" && close()}
    >
      <button
        type="button"
        className="button quiet"
        title="Format this file"
        aria-label="Format"
        onClick={format}
      >
        <TextAlignStart />
        <span className={styles.label}>Format</span>
      </button>
      <div aria-live="polite">
        {shown && (
          <div className={styles.remark}>
            <p>
              <InlineCode text={shown.message} />
            </p>
            {shown.original !== undefined && (
              <button
                type="button"
                onClick={() => {
                  close();
                  onChange(path, shown.original!);
                }}
              >
                Undo
              </button>
            )}
            <button type="button" onClick={close}>
              Close
            </button>
          </div>
        )}
      </div>
    </div>
  );
}

/** A text area forgets its history when its value is set, but not when it is typed in. */
function typeOver(before: string, after: string): boolean {
  const area = document.activeElement;
  if (!(area instanceof HTMLTextAreaElement) || area.value !== before) return false;
  if (area.closest(".monaco-editor")) return false;
  const cursor = area.selectionStart;
  area.select();
  const isTyped = document.execCommand("insertText", false, after);
  area.setSelectionRange(cursor, cursor);
  return isTyped;
}
