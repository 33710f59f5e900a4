"use client";

import { List } from "lucide-react";
import { type ReactNode, useContext, useState } from "react";
import { Menu, MenuItem } from "../_ui/menu";
import { goTo } from "./go-to";
import { LessonContext } from "./lesson-context";
import styles from "./lesson.module.css";

export interface OutlineEntry {
  /** The id of its place in the text. */
  anchor: string;
  title: string;
  nested?: boolean;
  /** For an exercise: its key, and what it is called by. */
  exercise?: { key: string; label: string };
}

/** A lesson's sections and exercises, with the one that is being read marked. */
export function LessonOutline({ entries }: { entries: OutlineEntry[] }): ReactNode {
  const { choose } = useContext(LessonContext);
  const [current, setCurrent] = useState<OutlineEntry>();
  const isReached = ({ anchor }: OutlineEntry): boolean => {
    const box = document.getElementById(anchor)?.getClientRects()[0];
    return !!box && box.top < innerHeight / 4;
  };

  return (
    <Menu
      icon={List}
      label="Outline"
      alignEnd
      onOpen={() => setCurrent(entries.findLast(isReached))}
    >
      {entries.map((entry) => (
        <div key={entry.anchor} className={entry.nested ? styles.nested : undefined}>
          <MenuItem
            label={entry.title}
            detail={entry.exercise?.label}
            current={entry === current}
            onClick={() => {
              if (entry.exercise) choose(entry.exercise.key);
              goTo(entry.anchor);
            }}
          />
        </div>
      ))}
    </Menu>
  );
}
