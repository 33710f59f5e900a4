import type { ReactNode } from "react";
import type { Fetched } from "../../_client/use-fetched";
import styles from "./help.module.css";

/** Stands in for something that has not come: yet, or at all. */
export function Fetching({ what, from }: { what: string; from: Fetched<unknown> }): ReactNode {
  if (!from.trouble) return <p className="muted">Fetching {what}…</p>;
  return (
    <div className={styles.row}>
      <p role="alert">{from.trouble}</p>
      <button type="button" className="button" onClick={from.retry}>
        Try again
      </button>
    </div>
  );
}
