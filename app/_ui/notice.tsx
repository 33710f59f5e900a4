import { Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { classes } from "./classes";
import styles from "./notice.module.css";

interface NoticeProps {
  kind?: "note" | "warning";
  title: string;
  children?: ReactNode;
}

/** An aside: a lesson's callout, or word of trouble that is not the student's. */
export function Notice({ kind = "note", title, children }: NoticeProps): ReactNode {
  return (
    <div role="note" className={classes(styles.notice, kind === "warning" && styles.warning)}>
      <p className={styles.title}>
        {kind === "warning" ? <TriangleAlert /> : <Info />}
        {title}
      </p>
      {children && <div className={styles.body}>{children}</div>}
    </div>
  );
}
