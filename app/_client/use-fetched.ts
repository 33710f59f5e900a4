import { useEffect, useState } from "react";
import { call, messageOf } from "./api";

export interface Fetched<T> {
  value?: T;
  /** Why the latest request failed. */
  trouble?: string;
  retry: () => void;
}

/** What a route gives. It is asked again when `trigger` changes, and the last answer stays meanwhile. */
export function useFetched<T>(path: string | undefined, trigger?: unknown): Fetched<T> {
  const [answer, setAnswer] = useState<{ path?: string; value?: T; trouble?: string }>({});
  const [tries, setTries] = useState(0);
  useEffect(() => {
    if (!path) return undefined;
    let isCurrent = true;
    call<T>("GET", path).then(
      (value) => isCurrent && setAnswer({ path, value }),
      (error: unknown) =>
        isCurrent &&
        setAnswer((last) => ({ ...(last.path === path && last), path, trouble: messageOf(error) })),
    );
    return () => void (isCurrent = false);
  }, [path, trigger, tries]);
  return { ...(answer.path === path && answer), retry: () => setTries((count) => count + 1) };
}
