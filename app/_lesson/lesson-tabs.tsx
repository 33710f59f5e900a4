"use client";

import { type ReactNode, useId, useState } from "react";
import { Tabs } from "../_ui/tabs";
import styles from "./prose.module.css";

/** Every panel stays in the page, so that a snippet keeps its edits and its result behind another tab. */
export function LessonTabs({
  titles,
  panels,
}: {
  titles: string[];
  panels: ReactNode[];
}): ReactNode {
  const [chosen, choose] = useState("0");
  const id = useId();
  const selected = Math.min(Number(chosen), titles.length - 1);
  return (
    <div>
      <Tabs
        label="Versions"
        tabs={titles.map((label, index) => ({ id: String(index), label }))}
        selected={String(selected)}
        onSelect={choose}
        panelId={`${id}-${selected}`}
      />
      {panels.map((panel, index) => (
        <div
          key={index}
          id={`${id}-${index}`}
          role="tabpanel"
          aria-label={titles[index]}
          data-tab={index}
          hidden={index !== selected}
          className={styles.tabPanel}
        >
          {panel}
        </div>
      ))}
    </div>
  );
}
