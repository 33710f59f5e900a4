import { createContext, type ReactNode, useContext } from "react";
import type { Files } from "@/lib/engine/job";
import type { Location } from "@/lib/engine/report";
import type { Reveal } from "../_editor/editor-props";
import styles from "./finding.module.css";

export interface Source {
  /** As they were when the report was made. */
  files: Files;
  reveal: (reveal: Reveal) => void;
}

export const SourceContext = createContext<Source>({ files: {}, reveal: () => {} });

interface LocationLinkProps {
  location: Location;
  /** Leaves out the file, where that is plain already. */
  short?: boolean;
}

/** `file:line`, which goes to that line in the editor. */
export function LocationLink({ location, short }: LocationLinkProps): ReactNode {
  const { files, reveal } = useContext(SourceContext);
  const text = short ? `line ${location.line}` : `${location.file}:${location.line}`;
  if (!Object.hasOwn(files, location.file)) return <code className="muted">{text}</code>;
  return (
    <button
      type="button"
      className={styles.location}
      onClick={() => reveal({ ...location, focus: true })}
    >
      {text}
    </button>
  );
}

/** A location and the code that stood there. */
export function SourceLine({ location }: { location: Location }): ReactNode {
  const code = useContext(SourceContext).files[location.file]?.split("\n")[location.line - 1];
  return (
    <div className={styles.sourceLine}>
      <LocationLink location={location} />
      <code>{code?.trim().slice(0, 300)}</code>
    </div>
  );
}
