import type { ReactNode } from "react";
import styles from "./inline-code.module.css";

/** Plain text in which `backticks` mark code. Nothing else in it is markup. */
export function InlineCode({ text }: { text: string }): ReactNode {
  return text.split(/`([^`\n]+)`/).map((part, index) =>
    index % 2 ? (
      <code key={index} className={styles.code}>
        {part}
      </code>
    ) : (
      part
    ),
  );
}
