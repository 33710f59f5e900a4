import type { ReactNode } from "react";
import styles from "./meter.module.css";

interface MeterProps {
  /** From 0 to 1. */
  share: number;
  tone?: "accent" | "good" | "bad";
}

/** A bar that pictures a figure. The figure itself must stand beside it. */
export function Meter({ share, tone = "accent" }: MeterProps): ReactNode {
  const width = `${Math.min(share, 1) * 100}%`;
  return (
    <div className={styles.track} aria-hidden>
      <div style={{ width, minWidth: share > 0 ? 3 : 0, background: `var(--${tone})` }} />
    </div>
  );
}
