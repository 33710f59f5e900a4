import type { ReactNode } from "react";
import type { Location } from "@/lib/engine/report";
import { classes } from "./classes";
import styles from "./data-table.module.css";

export type ShowLine = (location: Location) => void;

interface LineLinkProps {
  location?: Location;
  /** Absent where the source is not at hand. */
  onShowLine?: ShowLine;
}

export function LineLink({ location, onShowLine }: LineLinkProps): ReactNode {
  if (!location?.file) return null;
  const { file, line } = location;
  const text = `${file.split("/").slice(-2).join("/")}:${line}`;
  return onShowLine ? (
    <button type="button" className={styles.line} onClick={() => onShowLine({ file, line })}>
      {text}
    </button>
  ) : (
    <span title={file} className={classes(styles.line, "muted")}>
      {text}
    </span>
  );
}
