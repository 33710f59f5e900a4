import type { ReactNode } from "react";
import styles from "./results.module.css";

/** A program's own words, with their spacing. It scrolls, so the keyboard can reach it. */
export function TextBlock({ text }: { text: string }): ReactNode {
  return (
    <pre className={styles.text} tabIndex={0}>
      {text || <span className="muted">(nothing printed)</span>}
    </pre>
  );
}
