"use client";

import {
  type CSSProperties,
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
  useEffect,
  useRef,
  useState,
} from "react";
import { readLocal, writeLocal } from "../_client/storage";
import { Store, useStore } from "../_client/store";
import { classes } from "./classes";
import styles from "./split.module.css";

const [LEAST, MOST] = [20, 80];
const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -3,
  ArrowUp: -3,
  ArrowRight: 3,
  ArrowDown: 3,
};

interface SplitProps {
  /** What its size is remembered under. */
  name: string;
  label: string;
  direction: "columns" | "rows";
  /** The first pane's share, in percent. */
  initial: number;
  children: [ReactNode, ReactNode];
}

/**
 * Two panes with a handle between them. It is a CSS grid and one variable, so the server's HTML is
 * laid out already, and a narrow screen stacks the panes with no script.
 */
export function Split({ name, label, direction, initial, children }: SplitProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const [size] = useState(() => new Store({ percent: initial }));
  const { percent } = useStore(size);
  const key = `split:${name}`;
  useEffect(() => size.set({ percent: readLocal<number>(key) ?? initial }), [size, key, initial]);

  function resize(wanted: number): void {
    size.set({ percent: Math.min(MOST, Math.max(LEAST, wanted)) });
    writeLocal(key, size.state.percent);
  }

  function drag(event: PointerEvent): void {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const { left, top, width, height } = frame.current!.getBoundingClientRect();
    const share =
      direction === "columns" ? (event.clientX - left) / width : (event.clientY - top) / height;
    resize(share * 100);
  }

  function nudge(event: KeyboardEvent): void {
    const step = KEY_STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    resize(percent + step);
  }

  return (
    <div
      ref={frame}
      className={classes(styles.split, styles[direction])}
      style={{ "--first": `${percent}%` } as CSSProperties}
    >
      {children[0]}
      <div
        role="separator"
        className={styles.handle}
        tabIndex={0}
        aria-label={label}
        aria-orientation={direction === "columns" ? "vertical" : "horizontal"}
        aria-valuemin={LEAST}
        aria-valuemax={MOST}
        aria-valuenow={Math.round(percent)}
        onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
        onPointerMove={drag}
        onKeyDown={nudge}
        onDoubleClick={() => resize(initial)}
      />
      {children[1]}
    </div>
  );
}
