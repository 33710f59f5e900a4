import { LoaderCircle } from "lucide-react";
import type { ReactNode } from "react";
import { engineStatus } from "../_client/engine";
import { useStore } from "../_client/store";
import { chooseEditor, editorChoice } from "../_editor/editor-choice";
import styles from "./bench.module.css";

export function StatusBar({ children }: { children: ReactNode }): ReactNode {
  const { plain, monaco } = useStore(editorChoice);
  const { phase } = useStore(engineStatus);
  const loading = [!plain && !monaco && "editor", phase === "loading" && "compiler"].filter(
    Boolean,
  );
  return (
    <div className={styles.statusBar}>
      <span className={styles.saveStatus} data-save-status>
        {children}
      </span>
      {loading.length > 0 && (
        <span data-loading>
          <LoaderCircle className="spinning" /> Loading the {loading.join(" and the ")}…
        </span>
      )}
      {!plain && monaco && <span className={styles.wayOut}>Esc, then Tab, leaves the editor</span>}
      <label>
        <input
          type="checkbox"
          checked={plain}
          onChange={(event) => chooseEditor(event.target.checked)}
        />
        Plain editor
      </label>
    </div>
  );
}
