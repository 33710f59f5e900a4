import { createContext } from "react";
import type { Files } from "@/lib/engine/job";

/** The files as they are now, for a result that offers to change one. */
export interface Workspace {
  files: Files;
  isReadOnly?: (path: string) => boolean;
  onChange: (path: string, text: string) => void;
}

export const WorkspaceContext = createContext<Workspace>({ files: {}, onChange: () => {} });
