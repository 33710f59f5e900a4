import { EyeOff } from "lucide-react";
import type { ReactNode } from "react";
import type { Finding } from "@/lib/engine/report";
import { Findings } from "../common/findings";
import styles from "./timeline.module.css";

/** Above a hidden test's timeline. With no test to read, this is all that says what was asked. */
export function HiddenFailure({ finding }: { finding: Finding }): ReactNode {
  return (
    <div className={styles.hiddenFailure}>
      <Findings findings={[finding]} />
      <p className="muted">
        <EyeOff /> This test is hidden. Its code and output stay on the server, so there is no
        debugger, and only your lines are shown.
      </p>
    </div>
  );
}
