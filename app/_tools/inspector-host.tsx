import { createContext, lazy, type ReactNode, Suspense, useCallback, useState } from "react";
import type { InspectorSubject } from "../_inspector/subject";

export type OpenInspector = (subject: Omit<InspectorSubject, "scope">) => void;

export const InspectorContext = createContext<OpenInspector>(() => {});

const Inspector = lazy(async () => ({
  default: (await import("../_inspector/inspector")).Inspector,
}));

interface InspectorHostProps {
  /** Keys the breakpoints and the earlier profile. */
  scope: string;
  children: ReactNode;
}

/** Lets anything within it open the inspector, which is not loaded until then. */
export function InspectorHost({ scope, children }: InspectorHostProps): ReactNode {
  const [subject, setSubject] = useState<InspectorSubject>();
  const open = useCallback<OpenInspector>((wanted) => setSubject({ ...wanted, scope }), [scope]);
  return (
    <InspectorContext value={open}>
      {children}
      <Suspense>
        {subject && <Inspector subject={subject} onClose={() => setSubject(undefined)} />}
      </Suspense>
    </InspectorContext>
  );
}
