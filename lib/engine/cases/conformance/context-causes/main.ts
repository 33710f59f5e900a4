import {
  background,
  Canceled,
  cause,
  DeadlineExceeded,
  withCancel,
  withCancelCause,
  withDeadline,
  withoutCancel,
  withTimeoutCause,
  withValue,
} from "go/context";
import { now } from "go/time";

export async function main() {
  const [parent, cancel] = withCancelCause(withValue(background(), "user", "ada"));
  const [child, stop] = withCancel(parent);
  const detached = withoutCancel(child);
  cancel(new Error("shutdown"));
  cancel(new Error("again"));
  stop();
  console.log(
    child.err() === Canceled,
    String(cause(child)),
    detached.err(),
    detached.value("user"),
  );
  const [timed, release] = withTimeoutCause(detached, 5, new Error("slow"));
  await timed.done().recv();
  release();
  console.log(timed.err() === DeadlineExceeded, String(cause(timed)));
  const [past, free] = withDeadline(background(), now() - 1);
  console.log(past.err()?.message);
  free();
}
