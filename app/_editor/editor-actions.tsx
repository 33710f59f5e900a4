import type { ReactNode } from "react";

interface EditorActionsProps {
  path: string;
  text: string;
  readOnly: boolean;
  onChange: (path: string, text: string) => void;
}

/** The buttons beside the file tabs. */
export function EditorActions(_props: EditorActionsProps): ReactNode {
  return null;
}
