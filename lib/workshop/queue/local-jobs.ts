import type { Ticket } from "../../store/grading-line";
import type { JobOptions, Jobs } from "../../store/postgres/jobs";
import type { FairQueue } from "./fair-queue";

/** The queue of an instance that is one process. A job that fails comes back with the next sweep. */
export function localJobs(
  queue: FairQueue,
  { perform, warn }: Pick<JobOptions, "perform" | "warn">,
): Jobs {
  const underway = new Map<string, Promise<unknown>>();
  return {
    async add(ticket: Ticket) {
      const key = `${ticket.id}/${ticket.round}`;
      if (underway.has(key)) return;
      const done = queue
        .run(ticket.userId, () => perform(ticket), ticket.round > 0 ? "background" : "first")
        .catch((error: unknown) => warn(String(error)))
        .finally(() => underway.delete(key));
      underway.set(key, done);
    },
    // What dies here takes the queue with it.
    async reclaim() {},
    async close() {
      await Promise.all(underway.values());
    },
  };
}
