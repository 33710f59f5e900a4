import type { ReactNode } from "react";
import styles from "./results.module.css";

interface SectionProps {
  title: string;
  /** A remark or a control beside the title. */
  aside?: ReactNode;
  children: ReactNode;
}

export function Section({ title, aside, children }: SectionProps): ReactNode {
  return (
    <div role="group" aria-label={title} className={styles.section}>
      <div className={styles.sectionHead}>
        <span className="eyebrow">{title}</span>
        {aside}
      </div>
      {children}
    </div>
  );
}
