import type { ReactNode } from "react";
import styles from "./bench.module.css";

export function Toolbar({ title, children }: { title: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className={styles.toolbar}>
      <div className={styles.title}>{title}</div>
      <div className={styles.buttons}>{children}</div>
    </div>
  );
}
