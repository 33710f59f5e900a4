import { type ReactNode, startTransition, useCallback, useEffect, useState } from "react";
import type { Inspector } from "./inspector";
import type { InspectorSubject } from "../_results/inspector-subject";
import { InspectorContext, type OpenInspector } from "../_results/open-inspector";
import { Banner } from "../_ui/banner";
import { loadInspector, preloadInspector } from "./load-inspector";
import "../_client/history-mark";
import styles from "./inspect-controls.module.css";

interface InspectorHostProps {
  /** Keys the breakpoints and the earlier profile. */
  scope: string;
  /** Leaves the inspector and the compiler unfetched until they are asked for. */
  lazy?: boolean;
  children: ReactNode;
}

let opened = 0;

type Shown = { View: typeof Inspector; subject: InspectorSubject; key: number } | "unreachable";

/** Lets anything within it open the inspector, which is no part of the page's own script. */
export function InspectorHost({ scope, lazy, children }: InspectorHostProps): ReactNode {
  const [shown, setShown] = useState<Shown>();
  const close = useCallback(() => setShown(undefined), []);
  useEffect(() => void (lazy || preloadInspector()), [lazy]);
  // Not `lazy`, with which one dropped connection would take the page down. It takes a reload
  // to mend, since React never asks again for a style sheet that has failed.
  const open = useCallback<OpenInspector>(
    (subject) =>
      void loadInspector().then(
        ({ Inspector: View }) =>
          startTransition(() => setShown({ View, subject: { ...subject, scope }, key: ++opened })),
        () => setShown("unreachable"),
      ),
    [scope],
  );
  return (
    <InspectorContext value={open}>
      {children}
      {shown === "unreachable" ? (
        <div className={styles.unreachable}>
          <Banner
            urgent
            text="The inspector could not be fetched. Check your connection, then reload the page."
          >
            <button type="button" className="button" onClick={close}>
              Close
            </button>
          </Banner>
        </div>
      ) : (
        shown && <shown.View key={shown.key} subject={shown.subject} onClose={close} />
      )}
    </InspectorContext>
  );
}
