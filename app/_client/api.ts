import { Refusal } from "@/lib/workshop/refusal";
import { identity } from "./identity";

/** No answer came. The request may or may not have been carried out, and can be sent again. */
export class Unreachable extends Error {
  override name = "Unreachable";
  override message = "The server cannot be reached. Check your connection and try again.";
}

type Method = "GET" | "PUT" | "POST" | "PATCH" | "DELETE";

const PATIENCE_MS = 30_000;
/** Browsers let a request outlive its page only if it is small. */
const KEEPALIVE_LENGTH = 15_000;

let admission: Promise<unknown> | undefined;

/** Calls a route that needs a session. The first call makes the visitor a guest, if need be. */
export async function callAsUser<T>(method: Method, path: string, body?: unknown): Promise<T> {
  for (let retried = false; ; retried = true) {
    // One admission at a time, or two requests would make two guests.
    admission ??= call<{ userId: string }>("POST", "/api/session").then(
      (who) => identity.set(who),
      (error: unknown) => {
        admission = undefined;
        throw error;
      },
    );
    const used = admission;
    await used;
    try {
      return await call<T>(method, path, body);
    } catch (error) {
      if (retried || !(error instanceof Refusal) || error.status !== 401) throw error;
      if (admission === used) admission = undefined;
    }
  }
}

/** Sends a `Blob` as it is, and anything else as JSON. Throws the server's `Refusal`, or `Unreachable`. */
export async function call<T>(method: Method, path: string, body?: unknown): Promise<T> {
  const sent = body === undefined || body instanceof Blob ? body : JSON.stringify(body);
  let response: Response;
  let answer: unknown;
  try {
    response = await fetch(path, {
      method,
      body: sent,
      headers: typeof sent === "string" ? { "Content-Type": "application/json" } : {},
      keepalive: method === "PUT" && String(sent).length < KEEPALIVE_LENGTH,
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    // Whatever is not JSON came from a proxy or a Wi-Fi portal, not from the server.
    answer = await response.json();
  } catch {
    throw new Unreachable();
  }
  if (response.status === 401) identity.set({ userId: null });
  if (!response.ok) throw new Refusal(response.status, (answer as { error: string }).error);
  return answer as T;
}

/** Repeats `attempt` until the server answers. `onWaiting` hears of each failure. */
export async function untilReachable<T>(
  attempt: () => Promise<T>,
  onWaiting: () => void,
): Promise<T> {
  for (let delay = 500; ; delay = Math.min(delay * 2, 5000)) {
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof Unreachable)) throw error;
    }
    onWaiting();
    // The jitter keeps a class from coming back all at once after a restart.
    await onlineOrAfter(delay * (0.75 + Math.random() / 2));
  }
}

function onlineOrAfter(ms: number): Promise<void> {
  return new Promise((resolve) => {
    const wake = (): void => {
      clearTimeout(timer);
      removeEventListener("online", wake);
      resolve();
    };
    const timer = setTimeout(wake, ms);
    addEventListener("online", wake);
  });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
