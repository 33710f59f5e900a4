import { Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { classes } from "./classes";
import styles from "./banner.module.css";

interface BannerProps {
  text: string;
  urgent?: boolean;
  /** Its buttons. */
  children?: ReactNode;
}

/** A strip above the editor that asks for a decision. */
export function Banner({ text, urgent, children }: BannerProps): ReactNode {
  return (
    <div className={classes(styles.banner, urgent && styles.urgent)}>
      <p role={urgent ? "alert" : "status"}>{text}</p>
      {children}
    </div>
  );
}

/** Stands in for "Are you sure?": the deed is done at once, and can be taken back. */
export function UndoBanner({ text, onUndo }: { text: string; onUndo: () => void }): ReactNode {
  return (
    <Banner text={text}>
      <button type="button" className="button" onClick={onUndo}>
        <Undo2 /> Undo
      </button>
    </Banner>
  );
}
