import { chan, go, select } from "go";
import { DeadlineExceeded, withTimeout } from "go/context";
import type * as http from "go/http";
import { ErrAbortHandler } from "./errors";
import { ResponseRecorder } from "./recorder";
import { notFound } from "./replies";
import { Status } from "./status";
import { localURL } from "./url";

export function stripPrefix(prefix: string, handler: http.Handler): http.Handler {
  return (w, r) => {
    const { rawPath, rawQuery } = r.url;
    if (!rawPath.startsWith(prefix)) return notFound(w, r);
    const url = localURL(rawPath.slice(prefix.length), rawQuery);
    return handler(w, Object.assign(r.withContext(r.context), { url }));
  };
}

export function timeoutHandler(
  handler: http.Handler,
  duration: number,
  message = "Timeout",
): http.Handler {
  return async (w, r) => {
    const [context, cancel] = withTimeout(r.context, duration);
    const held = new ResponseRecorder();
    const ended = chan();
    // What stands if the handler neither returns nor throws, as after `t.fatal`.
    let failure: { thrown: unknown } | null = { thrown: ErrAbortHandler };
    go(async () => {
      try {
        await handler(held, r.withContext(context));
        failure = null;
      } catch (thrown) {
        failure = { thrown };
      } finally {
        ended.close();
      }
    }, `${r.method} ${r.url.path}, timed`);

    const next = await select({ ended, cancelled: context.done() });
    const timedOut = context.err() === DeadlineExceeded;
    cancel();
    if (next.case === "cancelled" || timedOut) {
      w.writeHeader(Status.ServiceUnavailable);
      if (timedOut) w.write(message);
      return;
    }
    if (failure) throw failure.thrown;
    const { header } = held.result();
    for (const [name] of header) w.header.delete(name);
    for (const [name, value] of header) w.header.add(name, value);
    w.writeHeader(held.code);
    w.write(held.body);
  };
}
