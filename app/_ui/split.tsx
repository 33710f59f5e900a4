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
  /** The first pane's share, in percent. Until it is resized, the pane also gets any `--least` length. */
  initial: number;
  /** The index of a pane that takes all the room. */
  only?: number;
  children: [ReactNode, ReactNode];
}

/**
 * Two panes with a handle between them. It is a CSS grid and one variable, so the server's HTML is
 * laid out already, and a narrow screen stacks the panes with no script.
 */
export function Split({ name, label, direction, initial, only, children }: SplitProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const [size] = useState(() => new Store<{ chosen?: number; found?: number }>({}));
  const { chosen, found } = useStore(size);
  const percent = chosen ?? found ?? initial;
  const key = `split:${name}`;
  useEffect(() => size.set({ chosen: readLocal<number>(key) }), [size, key]);

  function resize(wanted?: number): void {
    size.set({ chosen: wanted === undefined ? wanted : Math.min(MOST, Math.max(LEAST, wanted)) });
    writeLocal(key, size.state.chosen);
  }

  function percentAt({ x, y }: Record<"x" | "y", number>): number {
    const { left, top, width, height } = frame.current!.getBoundingClientRect();
    return 100 * (direction === "columns" ? (x - left) / width : (y - top) / height);
  }

  function drag(event: PointerEvent): void {
    if (event.currentTarget.hasPointerCapture(event.pointerId))
      resize(percentAt(event.nativeEvent));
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
      data-only={only}
      style={
        {
          "--first": chosen ? `${chosen}%` : `max(${initial}%, var(--least, 0px))`,
        } as CSSProperties
      }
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
        onFocus={({ target }) => size.set({ found: percentAt(target.getBoundingClientRect()) })}
        onDoubleClick={() => resize()}
      />
      {children[1]}
    </div>
  );
}
