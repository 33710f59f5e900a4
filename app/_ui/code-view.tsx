import type { ReactNode } from "react";
import type { HighlightedLines, Token } from "@/lib/content/highlight";
import { classes } from "./classes";
import styles from "./code-view.module.css";
import { coverageClass, type CoverageMark, marksByLine } from "./coverage-mark";

interface CodeViewProps {
  lines: HighlightedLines;
  numbered?: boolean;
  /** The lines that a finding names. */
  marked?: number[];
  /** The line that the reader was just sent to. */
  current?: number;
  coverage?: CoverageMark[];
}

/** Code that the server highlighted. It needs no editor and no script. */
export function CodeView({ lines, numbered, marked, current, coverage }: CodeViewProps): ReactNode {
  const covered = marksByLine(coverage);
  return (
    <pre className={classes(styles.code, numbered && styles.numbered)} tabIndex={0}>
      <code>
        {lines.map((tokens, index) => (
          <span
            key={index}
            title={covered.get(index + 1)?.label}
            className={classes(
              styles.line,
              covered.has(index + 1) && coverageClass(covered.get(index + 1)!),
              marked?.includes(index + 1) && styles.marked,
              current === index + 1 && styles.current,
            )}
          >
            <Tokens tokens={tokens} />
            {"\n"}
          </span>
        ))}
      </code>
    </pre>
  );
}

export function Tokens({ tokens }: { tokens: Token[] }): ReactNode {
  return tokens.map(([text, kind], at) =>
    kind && styles[kind] ? (
      <span key={at} className={styles[kind]}>
        {text}
      </span>
    ) : (
      text
    ),
  );
}
