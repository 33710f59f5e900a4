"use client";

import { Play } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { ExampleProgram } from "@/lib/content/reference/pages";
import { useHydrated } from "../../_client/store";
import { Snippet } from "../../_lesson/snippet";
import styles from "./reference.module.css";

interface ExampleProps {
  /** Absent if it cannot be run. */
  program?: ExampleProgram;
  /** The example as it is written, without its imports. */
  children: ReactNode;
}

/** Run turns it into a snippet of the whole program, so a page that is only read starts no compiler. */
export function Example({ program, children }: ExampleProps): ReactNode {
  const [started, setStarted] = useState(false);
  const hydrated = useHydrated();
  if (program && started) {
    return (
      <div className={styles.running}>
        <Snippet {...program} runsAtOnce />
      </div>
    );
  }
  return (
    <div className={styles.example}>
      <div className={styles.exampleBar}>
        <p className="eyebrow">Example</p>
        {program && (
          <button
            type="button"
            className="button quiet"
            disabled={!hydrated}
            onClick={() => setStarted(true)}
          >
            <Play /> Run
          </button>
        )}
      </div>
      {children}
    </div>
  );
}
