import type { ReactNode } from "react";
import { highlightTypeScript } from "../../_ui/highlight-typescript";
import courses from "../courses/courses.module.css";
import { Showcase } from "./showcase";
import { SHOWCASE_CODE } from "./showcase-job";
import styles from "./welcome.module.css";

/** What Interleave is, in words and at work. `children` is the way in. */
export function Welcome({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className={styles.hero}>
      <div className={styles.words}>
        <header className={courses.welcome}>
          <h1>Learn concurrency on a scheduler that finds the bug.</h1>
          <p>
            Write TypeScript with Go’s tasks, channels and locks. Your code is run on hundreds of
            schedules, so one lucky run cannot hide a race, and every failure can be replayed step
            by step.
          </p>
        </header>
        {children}
      </div>
      <figure className={styles.showcase}>
        <figcaption>
          Two buyers want the last seat. Below is the schedule that a real run found. Run it
          yourself, or mend it.
        </figcaption>
        <Showcase lines={highlightTypeScript(SHOWCASE_CODE)} />
      </figure>
    </div>
  );
}
